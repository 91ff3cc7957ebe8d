import { CareNoteErrors } from '#domain/care-notes/care-note-errors';
import { onRecord } from '../access/policies.js';

export const onCareNote = onRecord('careNote', CareNoteErrors.notFound);

import { CareNoteErrors } from '#domain/care-notes/care-note-errors';
import { describeGet } from '#test/support/record-handlers';
import { GetCareNoteHandler } from './get-care-note.js';

describeGet(GetCareNoteHandler, 'careNoteId', CareNoteErrors.notFound);

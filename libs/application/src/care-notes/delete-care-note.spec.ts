import { CareNoteErrors } from '#domain/care-notes/care-note-errors';
import { aCareNote } from '#test/fakers/care-entities';
import { describeDelete } from '#test/support/record-handlers';
import { DeleteCareNoteHandler } from './delete-care-note.js';

describeDelete(DeleteCareNoteHandler, 'careNoteId', CareNoteErrors.notFound, aCareNote());

import { CareNoteErrors } from '#domain/care-notes/care-note-errors';
import { aCareNote } from '#test/fakers/care-entities';
import { describeUpdate } from '#test/support/record-handlers';
import { UpdateCareNoteHandler } from './update-care-note.js';

describeUpdate(UpdateCareNoteHandler, 'careNoteId', CareNoteErrors.notFound, aCareNote(), {
  topic: 'safety',
});

import { fakeCareNote } from '#test/fakers/care';
import { describeAdd } from '#test/support/record-handlers';
import { AddCareNoteHandler } from './add-care-note.js';

describeAdd(AddCareNoteHandler, fakeCareNote({ topic: 'safety' }));

import { describeList } from '#test/support/record-handlers';
import { ListCareNotesHandler } from './list-care-notes.js';

describeList(ListCareNotesHandler);

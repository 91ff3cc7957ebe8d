import { describeList } from '#test/support/record-handlers';
import { ListVisitsHandler } from './list-visits.js';

describeList(ListVisitsHandler);

import { describeList } from '#test/support/record-handlers';
import { ListRoutinesHandler } from './list-routines.js';

describeList(ListRoutinesHandler);

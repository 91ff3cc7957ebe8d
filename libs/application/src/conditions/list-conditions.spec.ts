import { describeList } from '#test/support/record-handlers';
import { ListConditionsHandler } from './list-conditions.js';

describeList(ListConditionsHandler);

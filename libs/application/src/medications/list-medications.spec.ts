import { describeList } from '#test/support/record-handlers';
import { ListMedicationsHandler } from './list-medications.js';

describeList(ListMedicationsHandler);

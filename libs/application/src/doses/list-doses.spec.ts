import { describeList } from '#test/support/record-handlers';
import { ListDosesHandler } from './list-doses.js';

describeList(ListDosesHandler, 'medicationId', 'ofMedication');

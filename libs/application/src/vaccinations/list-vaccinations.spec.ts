import { describeList } from '#test/support/record-handlers';
import { ListVaccinationsHandler } from './list-vaccinations.js';

describeList(ListVaccinationsHandler);

import { fakeVaccination } from '#test/fakers/care';
import { describeAdd } from '#test/support/record-handlers';
import { AddVaccinationHandler } from './add-vaccination.js';

describeAdd(AddVaccinationHandler, fakeVaccination({ nextDueOn: '2027-01-01' }), {
  readsBack: true,
});

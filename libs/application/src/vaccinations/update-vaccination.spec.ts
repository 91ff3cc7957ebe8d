import { VaccinationErrors } from '#domain/vaccinations/vaccination-errors';
import { aVaccination } from '#test/fakers/care-entities';
import { describeUpdate } from '#test/support/record-handlers';
import { UpdateVaccinationHandler } from './update-vaccination.js';

describeUpdate(
  UpdateVaccinationHandler,
  'vaccinationId',
  VaccinationErrors.notFound,
  aVaccination(),
  { nextDueOn: '2027-01-01' },
  { readsBack: true },
);

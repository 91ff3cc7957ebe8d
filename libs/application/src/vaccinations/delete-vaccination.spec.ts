import { VaccinationErrors } from '#domain/vaccinations/vaccination-errors';
import { aVaccination } from '#test/fakers/care-entities';
import { describeDelete } from '#test/support/record-handlers';
import { DeleteVaccinationHandler } from './delete-vaccination.js';

describeDelete(
  DeleteVaccinationHandler,
  'vaccinationId',
  VaccinationErrors.notFound,
  aVaccination(),
);

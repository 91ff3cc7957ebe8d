import { VaccinationErrors } from '#domain/vaccinations/vaccination-errors';
import { describeGet } from '#test/support/record-handlers';
import { GetVaccinationHandler } from './get-vaccination.js';

describeGet(GetVaccinationHandler, 'vaccinationId', VaccinationErrors.notFound);

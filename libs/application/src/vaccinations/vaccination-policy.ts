import { VaccinationErrors } from '#domain/vaccinations/vaccination-errors';
import { onRecord } from '../access/policies.js';

export const onVaccination = onRecord('vaccination', VaccinationErrors.notFound);

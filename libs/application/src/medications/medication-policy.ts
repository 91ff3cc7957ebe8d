import { MedicationErrors } from '#domain/medications/medication-errors';
import { onRecord } from '../access/policies.js';

export const onMedication = onRecord('medication', MedicationErrors.notFound);

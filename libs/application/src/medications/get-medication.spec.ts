import { MedicationErrors } from '#domain/medications/medication-errors';
import { describeGet } from '#test/support/record-handlers';
import { GetMedicationHandler } from './get-medication.js';

describeGet(GetMedicationHandler, 'medicationId', MedicationErrors.notFound);

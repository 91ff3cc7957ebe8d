import { MedicationErrors } from '#domain/medications/medication-errors';
import { aMedication } from '#test/fakers/care-entities';
import { describeUpdate } from '#test/support/record-handlers';
import { UpdateMedicationHandler } from './update-medication.js';

describeUpdate(UpdateMedicationHandler, 'medicationId', MedicationErrors.notFound, aMedication(), {
  totalDoses: 3,
});

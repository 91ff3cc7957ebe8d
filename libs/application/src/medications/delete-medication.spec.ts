import { MedicationErrors } from '#domain/medications/medication-errors';
import { aMedication } from '#test/fakers/care-entities';
import { describeDelete } from '#test/support/record-handlers';
import { DeleteMedicationHandler } from './delete-medication.js';

describeDelete(DeleteMedicationHandler, 'medicationId', MedicationErrors.notFound, aMedication());

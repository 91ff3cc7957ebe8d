import { fakeMedication } from '#test/fakers/care';
import { describeAdd } from '#test/support/record-handlers';
import { AddMedicationHandler } from './add-medication.js';

describeAdd(AddMedicationHandler, fakeMedication({ totalDoses: 3 }));

import { RecordReadModel } from '../records/record-read-model.js';
import type { MedicationDto } from './medication-dto.js';

export abstract class MedicationReadModel extends RecordReadModel<MedicationDto> {}

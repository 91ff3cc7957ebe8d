import { RecordReadModel } from '../records/record-read-model.js';
import type { MeasurementDto } from './measurement-dto.js';
import type { WeightDto } from './weight-dto.js';

export abstract class WeightReadModel extends RecordReadModel<WeightDto> {
  /** Oldest first, with both dates included. */
  abstract series(animalId: string, from?: string, to?: string): Promise<MeasurementDto[]>;
}

import { RecordReadModel } from '../records/record-read-model.js';
import type { VaccinationDto } from './vaccination-dto.js';

export abstract class VaccinationReadModel extends RecordReadModel<VaccinationDto> {}

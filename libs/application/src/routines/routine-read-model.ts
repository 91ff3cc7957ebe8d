import { RecordReadModel } from '../records/record-read-model.js';
import type { RoutineDto } from './routine-dto.js';

export abstract class RoutineReadModel extends RecordReadModel<RoutineDto> {}

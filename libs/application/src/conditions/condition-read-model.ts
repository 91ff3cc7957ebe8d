import { RecordReadModel } from '../records/record-read-model.js';
import type { ConditionDto } from './condition-dto.js';

export abstract class ConditionReadModel extends RecordReadModel<ConditionDto> {}

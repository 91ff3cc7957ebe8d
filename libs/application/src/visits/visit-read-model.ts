import { RecordReadModel } from '../records/record-read-model.js';
import type { VisitDto } from './visit-dto.js';

export abstract class VisitReadModel extends RecordReadModel<VisitDto> {}

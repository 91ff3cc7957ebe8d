import { RecordReadModel } from '../records/record-read-model.js';
import type { CareNoteDto } from './care-note-dto.js';

export abstract class CareNoteReadModel extends RecordReadModel<CareNoteDto> {}

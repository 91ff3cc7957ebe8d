import { RecordReadModel } from '../records/record-read-model.js';
import type { DocumentDto } from './document-dto.js';

export abstract class DocumentReadModel extends RecordReadModel<DocumentDto> {
  abstract content(id: string): Promise<Uint8Array | null>;
}

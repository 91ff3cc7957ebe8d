import { Repository } from '../kernel/repository.js';
import type { Document } from './document.js';

export abstract class DocumentRepository extends Repository<Document> {
  /** Stages the bytes of a document that was just added. */
  abstract putContent(document: Document, content: Uint8Array): void;
}

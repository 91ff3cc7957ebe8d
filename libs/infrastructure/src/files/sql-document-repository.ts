import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Document, type DocumentState } from '#domain/files/document';
import { DocumentRepository } from '#domain/files/document-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { documentChunksTable, documentsTable } from './file-tables.js';

@Injectable()
@Implements(DocumentRepository)
export class SqlDocumentRepository extends SqlRepository<DocumentState, Document> {
  constructor(store: Store) {
    super(store, documentsTable, Document);
  }

  putContent({ id }: Document, full: Uint8Array): void {
    this.store.session.stage(documentChunksTable.replace, { fileId: id, variants: { full } });
  }
}

import { Injectable } from '@nestjs/common';
import { DocumentDto } from '#application/files/document-dto';
import { DocumentReadModel } from '#application/files/document-read-model';
import { Implements } from '#application/wiring/implements';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { SqlRecordReadModel } from '../records/sql-record-read-model.js';
import { Store } from '../tables/store.js';
import { documentChunksTable, documentsTable } from './file-tables.js';

const NEWEST_FIRST = new Keyset(documentsTable, ['createdAt', 'id'], 'DESC');

@Injectable()
@Implements(DocumentReadModel)
export class SqlDocumentReadModel extends SqlRecordReadModel<DocumentDto> {
  constructor(private readonly store: Store) {
    super(store, columnsFor(documentsTable, DocumentDto), NEWEST_FIRST);
  }

  async content(id: string): Promise<Uint8Array | null> {
    const file = await documentChunksTable.read(this.store, sql`documents.id = ${id}`, 'full');
    return file?.content ?? null;
  }
}

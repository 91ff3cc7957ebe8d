import { Injectable } from '@nestjs/common';
import { CareNoteDto } from '#application/care-notes/care-note-dto';
import { CareNoteReadModel } from '#application/care-notes/care-note-read-model';
import { Implements } from '#application/wiring/implements';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { SqlRecordReadModel } from '../records/sql-record-read-model.js';
import { Store } from '../tables/store.js';
import { careNotesTable } from './care-notes-table.js';

const MOST_IMPORTANT_FIRST = new Keyset(careNotesTable, ['priority', 'createdAt', 'id']);

@Injectable()
@Implements(CareNoteReadModel)
export class SqlCareNoteReadModel extends SqlRecordReadModel<CareNoteDto> {
  constructor(store: Store) {
    super(
      store,
      columnsFor(careNotesTable, CareNoteDto, { alsoRead: ['priority'] }),
      MOST_IMPORTANT_FIRST,
    );
  }
}

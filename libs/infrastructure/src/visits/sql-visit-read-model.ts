import { Injectable } from '@nestjs/common';
import { VisitDto } from '#application/visits/visit-dto';
import { VisitReadModel } from '#application/visits/visit-read-model';
import { Implements } from '#application/wiring/implements';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { SqlRecordReadModel } from '../records/sql-record-read-model.js';
import { Store } from '../tables/store.js';
import { visitsTable } from './visits-table.js';

const NEWEST_FIRST = new Keyset(visitsTable, ['sortKey', 'id'], 'DESC');

@Injectable()
@Implements(VisitReadModel)
export class SqlVisitReadModel extends SqlRecordReadModel<VisitDto> {
  constructor(store: Store) {
    super(store, columnsFor(visitsTable, VisitDto, { alsoRead: ['sortKey'] }), NEWEST_FIRST);
  }
}

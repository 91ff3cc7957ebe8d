import { Injectable } from '@nestjs/common';
import { RoutineDto } from '#application/routines/routine-dto';
import { RoutineReadModel } from '#application/routines/routine-read-model';
import { Implements } from '#application/wiring/implements';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { SqlRecordReadModel } from '../records/sql-record-read-model.js';
import { Store } from '../tables/store.js';
import { routinesTable } from './routines-table.js';

const THROUGH_THE_DAY = new Keyset(routinesTable, ['time', 'id']);

@Injectable()
@Implements(RoutineReadModel)
export class SqlRoutineReadModel extends SqlRecordReadModel<RoutineDto> {
  constructor(store: Store) {
    super(store, columnsFor(routinesTable, RoutineDto), THROUGH_THE_DAY);
  }
}

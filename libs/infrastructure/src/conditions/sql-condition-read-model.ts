import { Injectable } from '@nestjs/common';
import { ConditionDto } from '#application/conditions/condition-dto';
import { ConditionReadModel } from '#application/conditions/condition-read-model';
import { Implements } from '#application/wiring/implements';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { SqlRecordReadModel } from '../records/sql-record-read-model.js';
import { Store } from '../tables/store.js';
import { conditionsTable } from './conditions-table.js';

const CURRENT_FIRST = new Keyset(conditionsTable, ['resolved', 'createdAt', 'id']);

@Injectable()
@Implements(ConditionReadModel)
export class SqlConditionReadModel extends SqlRecordReadModel<ConditionDto> {
  constructor(store: Store) {
    super(
      store,
      columnsFor(conditionsTable, ConditionDto, { alsoRead: ['resolved'] }),
      CURRENT_FIRST,
    );
  }
}

import { Injectable } from '@nestjs/common';
import { VaccinationDto } from '#application/vaccinations/vaccination-dto';
import { VaccinationReadModel } from '#application/vaccinations/vaccination-read-model';
import { Implements } from '#application/wiring/implements';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { SqlRecordReadModel } from '../records/sql-record-read-model.js';
import { Store } from '../tables/store.js';
import { IS_SUPERSEDED, vaccinationsTable } from './vaccinations-table.js';

const NEWEST_FIRST = new Keyset(vaccinationsTable, ['givenOn', 'id'], 'DESC');

@Injectable()
@Implements(VaccinationReadModel)
export class SqlVaccinationReadModel extends SqlRecordReadModel<VaccinationDto> {
  constructor(store: Store) {
    const own = columnsFor(vaccinationsTable, VaccinationDto, {
      computed: { superseded: (row) => Number(row.superseded) === 1 },
    });
    super(
      store,
      { ...own, columns: sql`${own.columns}, ${IS_SUPERSEDED} AS superseded` },
      NEWEST_FIRST,
    );
  }
}

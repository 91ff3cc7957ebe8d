import { Injectable } from '@nestjs/common';
import { DoseDto, type DoseRecorderDto } from '#application/doses/dose-dto';
import { DoseReadModel } from '#application/doses/dose-read-model';
import type { Page, PageFields } from '#application/paging/page';
import { Implements } from '#application/wiring/implements';
import type { Row } from '../database/database.js';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { SqlRecordReadModel } from '../records/sql-record-read-model.js';
import { Store } from '../tables/store.js';
import { dosesTable } from './doses-table.js';

const NEWEST_FIRST = new Keyset(dosesTable, ['sortKey', 'id'], 'DESC');

function recorderOf({ userId: id, userName: name }: Row): DoseRecorderDto | null {
  return id === null ? null : ({ id, name } as DoseRecorderDto);
}

@Injectable()
@Implements(DoseReadModel)
export class SqlDoseReadModel extends SqlRecordReadModel<DoseDto> {
  constructor(store: Store) {
    const own = columnsFor(dosesTable, DoseDto, {
      alsoRead: ['sortKey'],
      computed: { recordedBy: recorderOf },
    });
    const columns = sql`${own.columns}, users.id AS userId, users.name AS userName`;
    const joins = sql`LEFT JOIN users ON users.id = doses.recordedById`;
    super(store, { ...own, columns, joins }, NEWEST_FIRST);
  }

  ofMedication(medicationId: string, page: PageFields): Promise<Page<DoseDto>> {
    return this.projection.page([sql`doses.medicationId = ${medicationId}`], NEWEST_FIRST, page);
  }

  async inSlot(medicationId: string, slot: string): Promise<DoseDto | null> {
    const [dose] = await this.projection.all([
      sql`doses.medicationId = ${medicationId} AND doses.slot = ${slot}`,
    ]);
    return dose ?? null;
  }
}

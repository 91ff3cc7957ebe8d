import { Injectable } from '@nestjs/common';
import { MedicationDto } from '#application/medications/medication-dto';
import { MedicationReadModel } from '#application/medications/medication-read-model';
import { Implements } from '#application/wiring/implements';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { SqlRecordReadModel } from '../records/sql-record-read-model.js';
import { Store } from '../tables/store.js';
import { medicationsTable } from './medications-table.js';

const NEWEST_FIRST = new Keyset(medicationsTable, ['startsOn', 'id'], 'DESC');

@Injectable()
@Implements(MedicationReadModel)
export class SqlMedicationReadModel extends SqlRecordReadModel<MedicationDto> {
  constructor(store: Store) {
    super(store, columnsFor(medicationsTable, MedicationDto), NEWEST_FIRST);
  }
}

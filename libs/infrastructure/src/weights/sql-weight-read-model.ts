import { Injectable } from '@nestjs/common';
import { MeasurementDto } from '#application/weights/measurement-dto';
import { WeightDto } from '#application/weights/weight-dto';
import { WeightReadModel } from '#application/weights/weight-read-model';
import { Implements } from '#application/wiring/implements';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { Projection } from '../projections/projection.js';
import { SqlRecordReadModel } from '../records/sql-record-read-model.js';
import { Store } from '../tables/store.js';
import { weightsTable } from './weights-table.js';

const NEWEST_FIRST = new Keyset(weightsTable, ['sortKey', 'id'], 'DESC');
const OLDEST_FIRST = new Keyset(weightsTable, ['sortKey', 'id']);

@Injectable()
@Implements(WeightReadModel)
export class SqlWeightReadModel extends SqlRecordReadModel<WeightDto> {
  private readonly measurements: Projection<MeasurementDto>;

  constructor(store: Store) {
    super(store, columnsFor(weightsTable, WeightDto, { alsoRead: ['sortKey'] }), NEWEST_FIRST);
    this.measurements = new Projection(store, columnsFor(weightsTable, MeasurementDto));
  }

  series(animalId: string, from?: string, to?: string): Promise<MeasurementDto[]> {
    const where = [
      this.ofAnimal(animalId),
      from !== undefined && sql`measuredOn >= ${from}`,
      to !== undefined && sql`measuredOn <= ${to}`,
    ];
    return this.measurements.all(where, OLDEST_FIRST);
  }
}

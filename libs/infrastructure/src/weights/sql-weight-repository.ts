import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { WeightEntry, type WeightEntryState } from '#domain/weights/weight-entry';
import { WeightRepository } from '#domain/weights/weight-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { weightsTable } from './weights-table.js';

@Injectable()
@Implements(WeightRepository)
export class SqlWeightRepository extends SqlRepository<WeightEntryState, WeightEntry> {
  constructor(store: Store) {
    super(store, weightsTable, WeightEntry);
  }
}

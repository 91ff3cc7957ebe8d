import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Dose, type DoseState } from '#domain/doses/dose';
import { DoseRepository } from '#domain/doses/dose-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { dosesTable } from './doses-table.js';

@Injectable()
@Implements(DoseRepository)
export class SqlDoseRepository extends SqlRepository<DoseState, Dose> {
  constructor(store: Store) {
    super(store, dosesTable, Dose);
  }
}

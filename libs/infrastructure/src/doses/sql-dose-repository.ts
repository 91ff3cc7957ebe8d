import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Dose, type DoseState } from '#domain/doses/dose';
import { DoseRepository } from '#domain/doses/dose-repository';
import { SqlRepository } from '../unit-of-work/sql-repository.js';
import { Store } from '../unit-of-work/store.js';
import { dosesTable } from './doses-table.js';

@Injectable()
@Implements(DoseRepository)
export class SqlDoseRepository extends SqlRepository<DoseState, Dose> {
  constructor(store: Store) {
    super(store, dosesTable, Dose);
  }
}

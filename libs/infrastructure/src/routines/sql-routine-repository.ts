import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Routine, type RoutineState } from '#domain/routines/routine';
import { RoutineRepository } from '#domain/routines/routine-repository';
import { SqlRepository } from '../unit-of-work/sql-repository.js';
import { Store } from '../unit-of-work/store.js';
import { routinesTable } from './routines-table.js';

@Injectable()
@Implements(RoutineRepository)
export class SqlRoutineRepository extends SqlRepository<RoutineState, Routine> {
  constructor(store: Store) {
    super(store, routinesTable, Routine);
  }
}

import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Routine, type RoutineState } from '#domain/routines/routine';
import { RoutineRepository } from '#domain/routines/routine-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { routinesTable } from './routines-table.js';

@Injectable()
@Implements(RoutineRepository)
export class SqlRoutineRepository extends SqlRepository<RoutineState, Routine> {
  constructor(store: Store) {
    super(store, routinesTable, Routine);
  }
}

import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Visit, type VisitState } from '#domain/visits/visit';
import { VisitRepository } from '#domain/visits/visit-repository';
import { SqlRepository } from '../unit-of-work/sql-repository.js';
import { Store } from '../unit-of-work/store.js';
import { visitsTable } from './visits-table.js';

@Injectable()
@Implements(VisitRepository)
export class SqlVisitRepository extends SqlRepository<VisitState, Visit> {
  constructor(store: Store) {
    super(store, visitsTable, Visit);
  }
}

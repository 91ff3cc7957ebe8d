import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Visit, type VisitState } from '#domain/visits/visit';
import { VisitRepository } from '#domain/visits/visit-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { visitsTable } from './visits-table.js';

@Injectable()
@Implements(VisitRepository)
export class SqlVisitRepository extends SqlRepository<VisitState, Visit> {
  constructor(store: Store) {
    super(store, visitsTable, Visit);
  }
}

import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Condition, type ConditionState } from '#domain/conditions/condition';
import { ConditionRepository } from '#domain/conditions/condition-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { conditionsTable } from './conditions-table.js';

@Injectable()
@Implements(ConditionRepository)
export class SqlConditionRepository extends SqlRepository<ConditionState, Condition> {
  constructor(store: Store) {
    super(store, conditionsTable, Condition);
  }
}

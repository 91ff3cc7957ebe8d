import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { ConditionDto } from './condition-dto.js';
import { ConditionReadModel } from './condition-read-model.js';

@Allowed(onAnimal('read'))
export class ListConditionsQuery extends QueryWith(PageFields)<Page<ConditionDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListConditionsQuery)
export class ListConditionsHandler {
  constructor(private readonly conditions: ConditionReadModel) {}

  async execute(query: ListConditionsQuery): Promise<Result<Page<ConditionDto>>> {
    return success(await this.conditions.list(query.animalId, query));
  }
}

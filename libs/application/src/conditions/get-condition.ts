import { ConditionErrors } from '#domain/conditions/condition-errors';
import { found, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { ConditionDto } from './condition-dto.js';
import { onCondition } from './condition-policy.js';
import { ConditionReadModel } from './condition-read-model.js';

@Allowed(onCondition('read'))
export class GetConditionQuery extends Query<ConditionDto> {
  @Field(is.id) readonly conditionId!: string;
}

@QueryHandler(GetConditionQuery)
export class GetConditionHandler {
  constructor(private readonly conditions: ConditionReadModel) {}

  async execute({ conditionId }: GetConditionQuery): Promise<Result<ConditionDto>> {
    return found(await this.conditions.get(conditionId), ConditionErrors.notFound);
  }
}

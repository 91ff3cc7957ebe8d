import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { WeightDto } from './weight-dto.js';
import { WeightReadModel } from './weight-read-model.js';

@Allowed(onAnimal('read'))
export class ListWeightsQuery extends QueryWith(PageFields)<Page<WeightDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListWeightsQuery)
export class ListWeightsHandler {
  constructor(private readonly weights: WeightReadModel) {}

  async execute(query: ListWeightsQuery): Promise<Result<Page<WeightDto>>> {
    return success(await this.weights.list(query.animalId, query));
  }
}

import { found, type Result } from '#domain/kernel/result';
import { WeightErrors } from '#domain/weights/weight-errors';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { WeightDto } from './weight-dto.js';
import { onWeight } from './weight-policy.js';
import { WeightReadModel } from './weight-read-model.js';

@Allowed(onWeight('read'))
export class GetWeightQuery extends Query<WeightDto> {
  @Field(is.id) readonly weightId!: string;
}

@QueryHandler(GetWeightQuery)
export class GetWeightHandler {
  constructor(private readonly weights: WeightReadModel) {}

  async execute({ weightId }: GetWeightQuery): Promise<Result<WeightDto>> {
    return found(await this.weights.get(weightId), WeightErrors.notFound);
  }
}

import { success, type Result } from '#domain/kernel/result';
import { checkPeriod } from '#domain/time/period';
import { trendOf } from '#domain/weights/weight-trend';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import { WeightReadModel } from './weight-read-model.js';
import type { WeightTrendDto } from './weight-trend-dto.js';

@Allowed(onAnimal('read'))
export class GetWeightTrendQuery extends Query<WeightTrendDto> {
  @Field(is.id) readonly animalId!: string;
  @Optional(is.date, { description: 'The first day to include.' }) readonly from?: string;
  @Optional(is.date, { description: 'The last day to include.' }) readonly to?: string;
}

@QueryHandler(GetWeightTrendQuery)
export class GetWeightTrendHandler {
  constructor(private readonly weights: WeightReadModel) {}

  async execute({ animalId, from, to }: GetWeightTrendQuery): Promise<Result<WeightTrendDto>> {
    checkPeriod(from, to);
    return success(trendOf(await this.weights.series(animalId, from, to)));
  }
}

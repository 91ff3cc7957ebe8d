import { found, type Result } from '#domain/kernel/result';
import { VisitErrors } from '#domain/visits/visit-errors';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { VisitDto } from './visit-dto.js';
import { onVisit } from './visit-policy.js';
import { VisitReadModel } from './visit-read-model.js';

@Allowed(onVisit('read'))
export class GetVisitQuery extends Query<VisitDto> {
  @Field(is.id) readonly visitId!: string;
}

@QueryHandler(GetVisitQuery)
export class GetVisitHandler {
  constructor(private readonly visits: VisitReadModel) {}

  async execute({ visitId }: GetVisitQuery): Promise<Result<VisitDto>> {
    return found(await this.visits.get(visitId), VisitErrors.notFound);
  }
}

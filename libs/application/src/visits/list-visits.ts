import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { VisitDto } from './visit-dto.js';
import { VisitReadModel } from './visit-read-model.js';

@Allowed(onAnimal('read'))
export class ListVisitsQuery extends QueryWith(PageFields)<Page<VisitDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListVisitsQuery)
export class ListVisitsHandler {
  constructor(private readonly visits: VisitReadModel) {}

  async execute(query: ListVisitsQuery): Promise<Result<Page<VisitDto>>> {
    return success(await this.visits.list(query.animalId, query));
  }
}

import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { RoutineDto } from './routine-dto.js';
import { RoutineReadModel } from './routine-read-model.js';

@Allowed(onAnimal('read'))
export class ListRoutinesQuery extends QueryWith(PageFields)<Page<RoutineDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListRoutinesQuery)
export class ListRoutinesHandler {
  constructor(private readonly routines: RoutineReadModel) {}

  async execute(query: ListRoutinesQuery): Promise<Result<Page<RoutineDto>>> {
    return success(await this.routines.list(query.animalId, query));
  }
}

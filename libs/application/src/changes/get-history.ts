import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { HistoryEntryDto } from './change-dto.js';
import { ChangeReadModel } from './change-read-model.js';

@Allowed(onAnimal('read'))
export class GetHistoryQuery extends QueryWith(PageFields)<Page<HistoryEntryDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(GetHistoryQuery)
export class GetHistoryHandler {
  constructor(private readonly changes: ChangeReadModel) {}

  async execute(query: GetHistoryQuery): Promise<Result<Page<HistoryEntryDto>>> {
    return success(await this.changes.history(query));
  }
}

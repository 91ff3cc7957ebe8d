import { success, type Result } from '#domain/kernel/result';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { ChangeDto } from './change-dto.js';
import { ChangeReadModel } from './change-read-model.js';

@Allowed(onAccount('read'))
export class ListChangesQuery extends QueryWith(PageFields)<Page<ChangeDto>> {
  @Field(is.id) readonly accountId!: string;

  @Optional(is.integer({ minimum: 0, maximum: Number.MAX_SAFE_INTEGER, default: 0 }), {
    description: 'The `sequence` of the last item that you have applied.',
  })
  readonly after?: number;
}

@QueryHandler(ListChangesQuery)
export class ListChangesHandler {
  constructor(private readonly changes: ChangeReadModel) {}

  async execute(query: ListChangesQuery): Promise<Result<Page<ChangeDto>>> {
    return success(await this.changes.feed(query.after ?? 0, query));
  }
}

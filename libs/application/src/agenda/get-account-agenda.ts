import { success, type Result } from '#domain/kernel/result';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Cached } from '../caching/caching-behaviour.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import type { Page } from '../paging/page.js';
import { AgendaFields } from './agenda-fields.js';
import type { AgendaItemDto } from './agenda-item-dto.js';
import { AgendaPages } from './agenda-pages.js';

@Allowed(onAccount('read'))
@Cached()
export class GetAccountAgendaQuery extends QueryWith(AgendaFields)<Page<AgendaItemDto>> {
  @Field(is.id) readonly accountId!: string;
}

@QueryHandler(GetAccountAgendaQuery)
export class GetAccountAgendaHandler {
  constructor(private readonly agenda: AgendaPages) {}

  async execute(query: GetAccountAgendaQuery): Promise<Result<Page<AgendaItemDto>>> {
    return success(await this.agenda.read(query));
  }
}

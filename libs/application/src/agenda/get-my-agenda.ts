import { success, type Result } from '#domain/kernel/result';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import type { Page } from '../paging/page.js';
import { AgendaFields } from './agenda-fields.js';
import type { AgendaItemDto } from './agenda-item-dto.js';
import { AgendaPages } from './agenda-pages.js';

@Allowed(signedIn)
export class GetMyAgendaQuery extends QueryWith(AgendaFields)<Page<AgendaItemDto>> {}

@QueryHandler(GetMyAgendaQuery)
export class GetMyAgendaHandler {
  constructor(private readonly agenda: AgendaPages) {}

  async execute(query: GetMyAgendaQuery): Promise<Result<Page<AgendaItemDto>>> {
    return success(await this.agenda.read(query));
  }
}

import { AccountSummaryDto } from '#application/agenda/account-summary-dto';
import { AgendaItemDto } from '#application/agenda/agenda-item-dto';
import { GetAccountAgendaQuery } from '#application/agenda/get-account-agenda';
import { GetAccountSummaryQuery } from '#application/agenda/get-account-summary';
import { GetMyAgendaQuery } from '#application/agenda/get-my-agenda';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Get, Routes } from '../routing/route.js';

const description =
  'Doses, boosters, visits and routines of living animals, in time order. Without `from`: what is overdue (of a medication, its latest missed dose), then today. ' +
  'A dose missed on an earlier day is left out once seven later ones are recorded, or a later one under a schedule since edited, or 30 days after its course has ended. With `from`, nothing is left out.';

@Routes('Agenda')
export class AgendaController {
  constructor(private readonly mediator: Mediator) {}

  @Get('me/agenda', {
    summary: 'See what is due for every animal that you can see',
    description,
    returns: pageOf(AgendaItemDto),
  })
  getMyAgenda(query: GetMyAgendaQuery): Promise<Result<Page<AgendaItemDto>>> {
    return this.mediator.send(query);
  }

  @Get('accounts/:accountId/agenda', {
    summary: 'See what is due in an account',
    description,
    returns: pageOf(AgendaItemDto),
  })
  getAccountAgenda(query: GetAccountAgendaQuery): Promise<Result<Page<AgendaItemDto>>> {
    return this.mediator.send(query);
  }

  @Get('accounts/:accountId/summary', {
    summary: "Count an account's animals and its overdue care",
    returns: AccountSummaryDto,
  })
  getAccountSummary(query: GetAccountSummaryQuery): Promise<Result<AccountSummaryDto>> {
    return this.mediator.send(query);
  }
}

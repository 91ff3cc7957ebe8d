import { ChangeDto, HistoryEntryDto } from '#application/changes/change-dto';
import { GetHistoryQuery } from '#application/changes/get-history';
import { ListChangesQuery } from '#application/changes/list-changes';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Get, Routes } from '../routing/route.js';

@Routes('Sync')
export class ChangesController {
  constructor(private readonly mediator: Mediator) {}

  @Get('animals/:animalId/history', {
    summary: 'See who changed what of an animal and its records',
    description: 'Newest first. It includes what happened under earlier owners.',
    returns: pageOf(HistoryEntryDto),
  })
  getHistory(query: GetHistoryQuery): Promise<Result<Page<HistoryEntryDto>>> {
    return this.mediator.send(query);
  }

  @Get('accounts/:accountId/changes', {
    summary: "Follow an account's changes",
    description:
      'Oldest first. For each item, keep `data` under its `type` and `id`, or drop what you have ' +
      'if `data` is null. Next time, send the last `sequence` as `after`.',
    returns: pageOf(ChangeDto),
  })
  listChanges(query: ListChangesQuery): Promise<Result<Page<ChangeDto>>> {
    return this.mediator.send(query);
  }
}

import { success, type Result } from '#domain/kernel/result';
import { systemOnly } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { Quiet } from '../logging/quiet.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { ExpiredRows } from './expired-rows.js';

/** Answers with the number of rows that went. Until that is 0, more may be waiting. */
@Allowed(systemOnly)
@Quiet()
export class PruneCommand extends Command<number> {}

@CommandHandler(PruneCommand)
export class PruneHandler {
  constructor(
    private readonly expired: ExpiredRows,
    private readonly clock: Clock,
  ) {}

  async execute(): Promise<Result<number>> {
    return success(await this.expired.deleteSome(this.clock.now()));
  }
}

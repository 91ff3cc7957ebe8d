import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Mediator } from '#application/mediator/mediator';
import { requestOf } from '#application/mediator/request';
import {
  FindAccountsToRemindQuery,
  type AccountInZone,
} from '#application/reminders/find-accounts-to-remind';
import { RemindAccountCommand } from '#application/reminders/remind-account';
import { MINUTE_MS } from '#domain/time/durations';
import { BackgroundJob } from '../jobs/background-job.js';

/** Sweeps the accounts in which it is morning. Losing its place costs time, and never a mail. */
@Injectable()
export class ReminderJob extends BackgroundJob {
  readonly intervalMs = 10 * MINUTE_MS;
  private after: AccountInZone | undefined;

  constructor(private readonly mediator: Mediator) {
    super();
  }

  async run(): Promise<boolean> {
    const found = await this.mediator.send(
      requestOf(FindAccountsToRemindQuery, { after: this.after }),
    );
    const accounts = found.ok ? found.value : [];
    this.after = accounts.at(-1);

    for (const account of accounts) {
      // The pipeline has logged a failure, and the next sweep tries again. The others must not wait.
      await this.mediator.send(requestOf(RemindAccountCommand, account)).catch(() => null);
      // SQLite answers without leaving the current turn, so requests need letting in.
      await nextTurn();
    }
    return accounts.length > 0;
  }
}

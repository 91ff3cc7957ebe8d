import { success, type Result } from '#domain/kernel/result';
import { morningIn } from '#domain/reminders/reminder';
import { systemOnly } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { Quiet } from '../logging/quiet.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import { ReminderReadModel } from './reminder-read-model.js';

export class AccountInZone {
  @Field(is.id) readonly accountId!: string;
  @Field(is.string) readonly timeZone!: string;
}

/** The next batch of accounts in which it is morning, by zone and then id. Empty at the end. */
@Quiet()
@Allowed(systemOnly)
export class FindAccountsToRemindQuery extends Query<AccountInZone[]> {
  @Optional(is.object(AccountInZone)) readonly after?: AccountInZone;
}

@QueryHandler(FindAccountsToRemindQuery)
export class FindAccountsToRemindHandler {
  constructor(
    private readonly reminders: ReminderReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ after }: FindAccountsToRemindQuery): Promise<Result<AccountInZone[]>> {
    const zones = await this.reminders.timeZones();
    for (const timeZone of zones.filter((zone) => zone >= (after?.timeZone ?? '')).sort()) {
      const today = morningIn(timeZone, this.clock.now());
      if (!today) continue;
      const afterId = timeZone === after?.timeZone ? after.accountId : '';
      const ids = await this.reminders.accountsWaiting(timeZone, today, afterId);
      if (ids.length > 0) return success(ids.map((accountId) => ({ accountId, timeZone })));
    }
    return success([]);
  }
}

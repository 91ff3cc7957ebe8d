import type { ReminderState } from '#domain/reminders/reminder';
import { DAY_MS } from '#domain/time/durations';
import * as column from '../tables/column.js';
import { EntityTable } from '../tables/entity-table.js';
import { keyTo } from '../tables/table.js';

export const remindersTable = new EntityTable<ReminderState>({
  name: 'reminders',
  columns: { id: column.id, accountId: column.id, userId: column.id, date: column.date },
  indexes: { by_user: ['userId'], by_age: ['createdAt'] },
  uniques: { once: { columns: ['accountId', 'userId', 'date'] } },
  foreignKeys: {
    account: keyTo('accounts', 'accountId'),
    user: keyTo('users', 'userId'),
  },
  // Longer than one date lasts around the world, in case the account changes its zone.
  expiry: { column: 'createdAt', keptForMs: 3 * DAY_MS },
  reach: { account: 'accountId', user: 'userId' },
});

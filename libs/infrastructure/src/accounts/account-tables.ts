import type { MemberRole } from '#domain/access/role';
import type { AccountKind, AccountState } from '#domain/accounts/account';
import type { MemberState } from '#domain/accounts/member';
import { TIME_ZONE_MAX_LENGTH } from '#domain/time/time-zone';
import * as column from '../tables/column.js';
import { derived, EntityTable } from '../tables/entity-table.js';
import { keyTo, Table } from '../tables/table.js';
import { name } from '../tables/usual-columns.js';

export const accountsTable = new EntityTable<Omit<AccountState, 'members'>>({
  name: 'accounts',
  resource: 'account',
  columns: {
    id: column.id,
    name,
    kind: column.string<AccountKind>(16),
    timeZone: column.string(TIME_ZONE_MAX_LENGTH),
  },
  indexes: { by_zone: ['timeZone', 'id'] },
  reach: { account: 'id' },
});

export const membersTable = new EntityTable<MemberState>({
  name: 'members',
  resource: 'member',
  columns: { id: column.id, accountId: column.id, role: column.string<MemberRole>(16) },
  // The same id, under the name that joins know it by.
  derived: { userId: derived(column.id, ({ id }) => id) },
  primaryKey: ['accountId', 'userId'],
  indexes: { by_user: ['userId'] },
  foreignKeys: {
    account: keyTo('accounts', 'accountId'),
    user: keyTo('users', 'userId'),
  },
  reach: { account: 'accountId', user: 'userId' },
});

/** How often an account's members have changed. There is no row until they first do. */
export const rosterVersionsTable = new Table<{ id: string; value: number }>({
  name: 'roster_versions',
  columns: { id: column.id, value: column.bigint },
  foreignKeys: { account: keyTo('accounts', 'id') },
  reach: { account: 'id' },
});

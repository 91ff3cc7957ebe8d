import type { MemberRole } from '#domain/access/role';
import type { AccountKind, AccountState } from '#domain/accounts/account';
import { NAME_MAX_LENGTH } from '#domain/text/name';
import { TIME_ZONE_MAX_LENGTH } from '#domain/time/time-zone';
import * as column from '../tables/column.js';
import { EntityTable } from '../tables/entity-table.js';
import { Table } from '../tables/table.js';

export const accountsTable = new EntityTable<Omit<AccountState, 'members'>>({
  name: 'accounts',
  resource: 'account',
  columns: {
    id: column.id,
    name: column.string(NAME_MAX_LENGTH),
    kind: column.string<AccountKind>(16),
    timeZone: column.string(TIME_ZONE_MAX_LENGTH),
  },
  indexes: { by_zone: ['timeZone', 'id'] },
  reach: { account: 'id' },
});

export const membersTable = new Table<{ accountId: string; userId: string; role: MemberRole }>({
  name: 'members',
  columns: { accountId: column.id, userId: column.id, role: column.string<MemberRole>(16) },
  primaryKey: ['accountId', 'userId'],
  indexes: { by_user: ['userId'] },
  foreignKeys: {
    account: { columns: ['accountId'], table: 'accounts', references: ['id'] },
    user: { columns: ['userId'], table: 'users', references: ['id'] },
  },
  reach: { account: 'accountId', user: 'userId' },
});

import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Account, type AccountState, type Member } from '#domain/accounts/account';
import { AccountRepository } from '#domain/accounts/account-repository';
import type { Row } from '../database/database.js';
import { sql } from '../database/sql.js';
import type { EntityTable } from '../tables/entity-table.js';
import { insertRows } from '../tables/insert-rows.js';
import type { Write } from '../unit-of-work/session.js';
import { SqlRepository } from '../unit-of-work/sql-repository.js';
import { Store } from '../unit-of-work/store.js';
import { accountsTable, membersTable } from './account-tables.js';

const insertMembers: Write<Account> = ({ writer }, accounts) => {
  const rows = accounts.flatMap(({ id, members }) =>
    members.map((member) => membersTable.encode({ accountId: id, ...member })),
  );
  return insertRows(membersTable, writer, rows);
};

/** An account is its own row, and a row for each member. */
@Injectable()
@Implements(AccountRepository)
export class SqlAccountRepository extends SqlRepository<AccountState, Account> {
  constructor(store: Store) {
    super(store, accountsTable as EntityTable<AccountState>, Account);
  }

  override async find(id: string): Promise<Account | null> {
    const rows = await this.store.select<Row & Member>(accountsTable, {
      columns: sql`accounts.*, members.userId, members.role`,
      joins: sql`JOIN members ON members.accountId = accounts.id`,
      where: [sql`accounts.id = ${id}`],
    });
    const [row] = rows;
    const members = rows.map(({ userId, role }) => ({ userId, role }));
    return row ? this.restore(row, { ...accountsTable.stateOf(row), members }) : null;
  }

  override add(account: Account): void {
    const { id: accountId, timeZone } = account.snapshot();
    this.addWithin({ kind: 'account', accountId, timeZone, role: 'owner' }, account);
    this.store.session.stage(insertMembers, account);
  }
}

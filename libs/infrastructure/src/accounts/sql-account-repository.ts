import { Injectable } from '@nestjs/common';
import type { Scope } from '#application/context/scope';
import { Implements } from '#application/wiring/implements';
import { Account, type AccountState } from '#domain/accounts/account';
import { AccountRepository } from '#domain/accounts/account-repository';
import { sql } from '../database/sql.js';
import { AccountEraser } from '../privacy/account-eraser.js';
import { SqlRepository } from '../repositories/sql-repository.js';
import type { EntityTable } from '../tables/entity-table.js';
import { Store } from '../tables/store.js';
import type { Write } from '../transactions/session.js';
import { accountsTable } from './account-tables.js';
import { Rosters, type Roster } from './rosters.js';

/** At registration nobody is signed in yet, but the account is still its first owner's doing. */
const creditFounder: Write<Account> = ({ changes }, accounts) => {
  for (const { id, members } of accounts) {
    for (const change of changes) {
      if (change.accountId === id) change.userId ??= members[0]?.userId ?? null;
    }
  }
  return Promise.resolve();
};

/** An account is its own row, and a row for each member. */
@Injectable()
@Implements(AccountRepository)
export class SqlAccountRepository extends SqlRepository<AccountState, Account> {
  private readonly rosters: Rosters;
  private readonly storedRosters = new WeakMap<Account, Roster>();

  constructor(
    store: Store,
    private readonly eraser: AccountEraser,
  ) {
    super(store, accountsTable as EntityTable<AccountState>, Account);
    this.rosters = new Rosters(store);
  }

  override async find(id: string): Promise<Account | null> {
    const [row] = await this.store.select(accountsTable, {
      columns: sql`accounts.*`,
      where: [sql`accounts.id = ${id}`],
    });
    if (!row) return null;

    const roster = await this.rosters.read(id);
    const members = [...roster.roles.keys()];
    const account = this.restore(row, { ...accountsTable.stateOf(row), members });
    this.storedRosters.set(account, roster);
    return account;
  }

  async findToChangeMember(id: string, userId: string): Promise<Account | null> {
    const account = await this.find(id);
    const member = account?.members.find((one) => one.userId === userId);
    if (member) this.assertNotStale(userId, member.snapshot());
    return account;
  }

  override add(account: Account): void {
    const { id: accountId, timeZone } = account.snapshot();
    const scope: Scope = { kind: 'account', accountId, timeZone, role: 'owner' };
    this.addWithin(scope, account);
    this.storedRosters.set(account, this.rosters.stageNew(account, scope));
    this.store.session.stage(creditFounder, account);
  }

  override update(account: Account): void {
    const before = this.rosterOf(account);
    super.update(account);
    this.storedRosters.set(account, this.rosters.stageChanges(account, before));
  }

  override remove(account: Account): void {
    accountsTable.assertWithin(this.store.scope, { id: account.id });
    this.rosters.stageCheck(this.rosterOf(account));
    this.store.session.stage(this.eraser.erase, account.id);
  }

  private rosterOf(account: Account): Roster {
    const roster = this.storedRosters.get(account);
    if (!roster) throw new Error('This Account was never stored.');
    return roster;
  }
}

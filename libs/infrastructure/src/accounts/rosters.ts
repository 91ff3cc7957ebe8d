import type { Scope } from '#application/context/scope';
import { WriteConflict } from '#application/transactions/transaction-errors';
import type { MemberRole } from '#domain/access/role';
import type { Account } from '#domain/accounts/account';
import { Member } from '#domain/accounts/member';
import { sql } from '../database/sql.js';
import { EntityWriter } from '../repositories/entity-writer.js';
import { entityOf } from '../repositories/stored-rows.js';
import type { Store } from '../tables/store.js';
import type { Write } from '../transactions/session.js';
import { membersTable, rosterVersionsTable } from './account-tables.js';

/** An account's members as they were last read or staged. */
export interface Roster {
  readonly accountId: string;
  readonly version: number;
  readonly roles: ReadonlyMap<Member, MemberRole>;
}

function rosterOf(accountId: string, version: number, members: readonly Member[]): Roster {
  return { accountId, version, roles: new Map(members.map((member) => [member, member.role])) };
}

const advanceVersion: Write<Roster> = async ({ writer }, rosters) => {
  for (const { accountId, version } of rosters) {
    if ((await writer.increment(rosterVersionsTable.name, accountId, 1)) !== version + 1) {
      throw new WriteConflict("An account's members have changed since they were read.");
    }
  }
};

/**
 * Stores an account's members. They share one version, because a rule spans them: two owners who
 * remove each other write different rows. It is not the account's, whose ETag they leave alone.
 */
export class Rosters {
  private readonly writer = new EntityWriter(membersTable);

  constructor(private readonly store: Store) {}

  /** One statement, so that the version is that of these very rows. */
  async read(accountId: string): Promise<Roster> {
    const rows = await this.store.select(membersTable, {
      columns: sql`members.*, roster_versions.value AS rosterVersion`,
      joins: sql`LEFT JOIN roster_versions ON roster_versions.id = members.accountId`,
      where: [sql`members.accountId = ${accountId}`],
    });
    const members = rows.map((row) => entityOf(Member, membersTable, row));
    return rosterOf(accountId, Number(rows[0]?.rosterVersion ?? 0), members);
  }

  stageNew({ id, members }: Account, scope: Scope): Roster {
    for (const entity of members) this.store.session.stage(this.writer.insert, { entity, scope });
    return rosterOf(id, 0, members);
  }

  /** Fails the save if anyone has joined, left or changed roles since the roster was read. */
  stageCheck(roster: Roster): void {
    this.store.session.stage(advanceVersion, roster);
  }

  stageChanges({ id, members }: Account, before: Roster): Roster {
    const { roles } = before;
    const written = members.filter((member) => roles.get(member) !== member.role);
    const removed = [...roles.keys()].filter((member) => !members.includes(member));
    if (written.length + removed.length === 0) return before;

    const { session, scope } = this.store;
    this.stageCheck(before);
    for (const entity of removed) session.stage(this.writer.delete, { entity, scope });
    for (const entity of written) {
      session.stage(roles.has(entity) ? this.writer.update : this.writer.insert, { entity, scope });
    }
    return rosterOf(id, before.version + 1, members);
  }
}

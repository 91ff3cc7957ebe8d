import { Injectable } from '@nestjs/common';
import { WriteConflict } from '#application/transactions/transaction-errors';
import { sql } from '../database/sql.js';
import { usersTable } from '../identity/identity-tables.js';
import { holdRow } from '../tables/hold-row.js';
import type { ErasedUser } from '../tables/table.js';
import { Tables } from '../tables/tables.js';
import type { Saving, Write } from '../transactions/session.js';
import { announceDeparture, announceNameless, strikeName } from './departure-log.js';
import { Sweeper } from './sweeper.js';

/** Erases a user from every table of the model, by what each table declares. */
@Injectable()
export class UserEraser {
  constructor(
    private readonly tables: Tables,
    private readonly sweeper: Sweeper,
  ) {}

  readonly erase: Write<ErasedUser & { version: number }> = async (saving, users) => {
    const { writer } = saving;
    for (const user of users) {
      const { id, version } = user;
      await holdRow(usersTable, writer, { id, version });
      // A cascade would take the member, and could leave that account with no owner.
      const joined = await writer.all(sql`SELECT 1 FROM members WHERE userId = ${id} LIMIT 1`);
      if (joined.length > 0) throw new WriteConflict('The user has just joined an account.');

      await writer.run(sql`DELETE FROM users WHERE id = ${id}`);
      await this.eraseTraces(saving, user);
    }
    writer.purgeOnCommit?.();
  };

  private async eraseTraces(saving: Saving, user: ErasedUser): Promise<void> {
    for (const table of this.tables.all) {
      const where = table.spec.erasure?.withUser?.(user);
      if (where) await this.sweeper.sweep(saving.writer, table, where);
      await announceNameless(saving, table, user);
    }
    await announceDeparture(saving, user);
    await strikeName(saving, user);
  }
}

import { Injectable } from '@nestjs/common';
import type { Writer } from '../database/database.js';
import { insertRows } from '../tables/insert-rows.js';
import { accountSequencesTable, changesTable, type NewChange } from './change-tables.js';
import { Consequences, reachesOtherRows } from './consequences.js';

function accountsOf(changes: readonly NewChange[]): string[] {
  const ids = changes.flatMap(({ accountId, movedFrom }) => [accountId, movedFrom ?? accountId]);
  return [...new Set(ids)].sort();
}

@Injectable()
export class ChangeLog {
  constructor(private readonly consequences: Consequences) {}

  /**
   * The last step before a commit. The sequence's row stays locked until then, so the order of the
   * numbers is the order of the commits. Accounts are taken in id order, so two cannot deadlock.
   */
  async append(writer: Writer, made: readonly NewChange[]): Promise<void> {
    const accountIds = accountsOf(made);
    if (made.some(reachesOtherRows)) {
      // Locked first, so that those rows include all that have an earlier number.
      for (const id of accountIds) await writer.increment(accountSequencesTable.name, id, 0);
    }

    const changes = await this.consequences.addTo(made, writer);
    for (const accountId of accountIds) {
      const own = changes.filter((change) => change.accountId === accountId);
      const last = await writer.increment(accountSequencesTable.name, accountId, own.length);
      const first = last - own.length + 1;
      const rows = own.map((change, n) => changesTable.encode(change, { sequence: first + n }));
      await insertRows(changesTable, writer, rows);
    }
  }
}

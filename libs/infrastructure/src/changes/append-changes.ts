import type { Writer } from '../database/database.js';
import { insertRows } from '../tables/insert-rows.js';
import { accountSequencesTable, changesTable, type Change } from './change-tables.js';

/**
 * The last step before a commit. The sequence's row stays locked until then, so the order of the
 * numbers is the order of the commits. Accounts are taken in id order, so two cannot deadlock.
 */
export async function appendChanges(writer: Writer, changes: readonly Change[]): Promise<void> {
  const accountIds = [...new Set(changes.map(({ accountId }) => accountId))].sort();
  for (const accountId of accountIds) {
    const own = changes.filter((change) => change.accountId === accountId);
    const last = await writer.increment(accountSequencesTable.name, accountId, own.length);
    const first = last - own.length + 1;
    const rows = own.map((change, n) => changesTable.encode({ ...change, sequence: first + n }));
    await insertRows(changesTable, writer, rows);
  }
}

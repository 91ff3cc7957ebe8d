import { sql } from '../database/sql.js';
import type { EntityTable } from '../tables/entity-table.js';
import { holdRow } from '../tables/hold-row.js';
import type { Table } from '../tables/table.js';
import type { Write } from '../transactions/session.js';
import { changeOf } from './change-of.js';

/**
 * Logs the records that a foreign key is about to delete, which no repository sees. Stage it with
 * the parent's id, just before the parent is removed.
 */
export function logCascade(parent: Table, records: EntityTable, column: string): Write<string> {
  return async (saving, ids) => {
    for (const id of ids) {
      // So that no record can slip in between the read and the delete.
      await holdRow(parent, saving.writer, { id });
      const rows = await saving.writer.all(
        sql`SELECT id, accountId, animalId FROM ${records.sql} WHERE ${records.at(column)} = ${id}`,
      );
      for (const row of rows) {
        const change = changeOf(records, row, null, saving);
        if (change) saving.changes.push(change);
      }
    }
  };
}

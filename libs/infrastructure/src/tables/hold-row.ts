import { WriteConflict } from '#application/transactions/transaction-errors';
import type { Row, Writer } from '../database/database.js';
import { sql } from '../database/sql.js';
import type { Table } from './table.js';

/** Locks an entity's row until the commit. If it has gone or changed, the command starts over. */
export async function holdRow(table: Table, writer: Writer, key: Row): Promise<void> {
  const where = table.sameAs(key);
  // Both databases lock for an update that changes nothing. They share no other way to say it.
  if ((await writer.run(sql`UPDATE ${table.sql} SET version = version WHERE ${where}`)) === 0) {
    throw new WriteConflict(`A row of ${table.name} has changed since it was read.`);
  }
}

import { WriteConflict } from '#application/transactions/transactions';
import { DomainError } from '#domain/kernel/problem';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { DuplicateKeyError, type Row, type Writer } from '../database/database.js';
import { quoted, Sql, type SqlValue } from '../database/sql.js';
import type { Table } from './table.js';

const MAX_ROWS_PER_STATEMENT = 256;

/** Runs a write, and turns a clash on one of the table's keys into its catalogued conflict. */
export async function writeTo(table: Table, writer: Writer, statement: Sql): Promise<number> {
  try {
    return await writer.run(statement);
  } catch (error) {
    if (!(error instanceof DuplicateKeyError)) throw error;
    const key = table.uniqueKeyFor(error.constraint);
    if (key?.problem) throw new DomainError(key.problem);
    if (!key && table.primaryKey[0] === 'id') throw new DomainError(StorageErrors.idTaken);
    throw new WriteConflict(error.message);
  }
}

/** With `REPLACE`, a row takes the place of one that has its key. */
export async function insertRows(
  table: Table,
  writer: Writer,
  rows: readonly Row[],
  verb: 'INSERT' | 'REPLACE' = 'INSERT',
): Promise<void> {
  const names = [...table.columns.keys()];
  const head = `${verb} INTO ${table.sql.text} (${names.map(quoted).join(', ')}) VALUES `;
  const marks = `(${names.map(() => '?').join(', ')})`;

  for (let done = 0; done < rows.length;) {
    // Sizes are powers of two, so that a table needs only a few prepared statements.
    const size = Math.min(MAX_ROWS_PER_STATEMENT, 2 ** Math.floor(Math.log2(rows.length - done)));
    const values: SqlValue[] = [];
    for (const row of rows.slice(done, done + size)) {
      for (const name of names) values.push(row[name] ?? null);
    }
    await writeTo(table, writer, new Sql(head + Array(size).fill(marks).join(', '), values));
    done += size;
  }
}

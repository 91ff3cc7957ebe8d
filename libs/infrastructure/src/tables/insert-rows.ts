import type { Row, Writer } from '../database/database.js';
import { quoted, Sql, type SqlValue } from '../database/sql.js';
import type { Table } from './table.js';
import { writeTo } from './write-to.js';

const MAX_ROWS_PER_STATEMENT = 256;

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

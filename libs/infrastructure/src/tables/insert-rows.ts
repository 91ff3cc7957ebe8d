import type { Row, Writer } from '../database/database.js';
import { inPowersOfTwo } from '../database/powers-of-two.js';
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

  for (const group of inPowersOfTwo(rows, MAX_ROWS_PER_STATEMENT)) {
    const values: SqlValue[] = [];
    for (const row of group) {
      for (const name of names) values.push(row[name] ?? null);
    }
    await writeTo(
      table,
      writer,
      new Sql(head + Array(group.length).fill(marks).join(', '), values),
    );
  }
}

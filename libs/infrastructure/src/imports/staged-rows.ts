import { allOf, sql, type Conditions } from '../database/sql.js';
import { insertRows } from '../tables/insert-rows.js';
import type { Store } from '../tables/store.js';
import type { Table } from '../tables/table.js';

/** Stages rows that are no entities, inside the request's scope. */
export function stageInsert<Fields extends object>(
  store: Store,
  table: Table<Fields>,
  items: readonly Fields[],
  verb?: 'REPLACE',
): void {
  const rows = items.map((item) => table.encode(item));
  for (const row of rows) table.assertWithin(store.scope, row);
  store.session.stage(({ writer }) => insertRows(table, writer, rows, verb), null);
}

export function stageDelete(store: Store, table: Table, where: Conditions): void {
  const statement = sql`DELETE FROM ${table.sql} WHERE ${allOf([table.confinedTo(store.scope), ...where])}`;
  store.session.stage(async ({ writer }) => {
    await writer.run(statement);
  }, null);
}

import { inPowersOfTwo } from '../database/powers-of-two.js';
import { isAmong, joined, type Sql } from '../database/sql.js';
import type { Store } from '../tables/store.js';
import type { Table } from '../tables/table.js';

/** From 200 values on, MySQL guesses from statistics, which lag behind a table that is filling. */
const LONGEST_LIST = 128;
/** A unique key needs no guess. From 1,000 values on, MariaDB turns a list into a join. */
const LONGEST_LIST_OF_KEYS = 512;
const LONGEST_UNION = 64;

function inGroups<T>(values: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(values.length / size) }, (_, n) =>
    values.slice(n * size, (n + 1) * size),
  );
}

function endsUniqueKey({ uniqueKeys }: Table, column: string): boolean {
  return uniqueKeys.some((columns) => columns.at(-1) === column);
}

/** Conditions that together say "this column holds one of these values". None for no values. */
export function among(table: Table, column: string, values: readonly string[] = []): Sql[] {
  const size = endsUniqueKey(table, column) ? LONGEST_LIST_OF_KEYS : LONGEST_LIST;
  return inGroups(values, size).map((group) => isAmong(table.at(column), group));
}

/** One statement after another, so that an import holds one connection. */
export async function selectEach<T>(
  conditions: readonly Sql[],
  select: (condition: Sql) => Promise<T[]>,
): Promise<T[]> {
  const found: T[][] = [];
  for (const condition of conditions) found.push(await select(condition));
  return found.flat();
}

/**
 * A SELECT for each key, sent together. It is for keys that, as one list, would make a database
 * without statistics read all of the account's rows.
 */
export function seekEach<T>(
  store: Store,
  table: Table,
  columns: Sql,
  keys: readonly Sql[],
): Promise<T[]> {
  const selects = keys.map((key) => store.statementFor(table, { columns, where: [key] }));
  const unions = inPowersOfTwo(selects, LONGEST_UNION).map((some) => joined(some, ' UNION ALL '));
  return selectEach(unions, (union) => store.unconfined.all<T>(union));
}

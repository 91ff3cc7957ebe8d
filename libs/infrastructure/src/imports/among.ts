import { isAmong, type Sql } from '../database/sql.js';
import type { Table } from '../tables/table.js';

/** From 200 values on, MySQL guesses from statistics, which lag behind a table that is filling. */
const LONGEST_LIST = 128;

export function inGroups<T>(values: readonly T[]): T[][] {
  return Array.from({ length: Math.ceil(values.length / LONGEST_LIST) }, (_, n) =>
    values.slice(n * LONGEST_LIST, (n + 1) * LONGEST_LIST),
  );
}

/** Conditions that together say "this column holds one of these values". None for no values. */
export function among(table: Table, column: string, values: readonly string[] = []): Sql[] {
  return inGroups(values).map((group) => isAmong(table.at(column), group));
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

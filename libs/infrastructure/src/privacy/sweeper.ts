import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { Writer } from '../database/database.js';
import { raw, sql, type Sql } from '../database/sql.js';
import type { Table } from '../tables/table.js';
import { Tables } from '../tables/tables.js';

const ROWS_AT_ONCE = 10_000;
const FILES_AT_ONCE = 10;

/** Deletes any number of rows in statements that are each short, whatever cascades from them. */
@Injectable()
export class Sweeper {
  constructor(private readonly tables: Tables) {}

  async sweep(writer: Writer, table: Table, where: Sql): Promise<void> {
    const limit = this.childrenOf(table).some(holdsBytes) ? FILES_AT_ONCE : ROWS_AT_ONCE;
    const statement = sql`DELETE FROM ${table.sql} WHERE ${where} LIMIT ${raw(String(limit))}`;
    // SQLite answers within the same turn, and would keep every other request waiting.
    while ((await writer.run(statement)) === limit) await nextTurn();
  }

  /** The tables that cascade from this one, each before its parents, so little is left to cascade. */
  descendantsOf(table: Table): Table[] {
    const all = this.childrenOf(table).flatMap((child) => [...this.descendantsOf(child), child]);
    return [...new Set(all)];
  }

  private childrenOf({ name }: Table): Table[] {
    return this.tables.all.filter(({ spec }) =>
      Object.values(spec.foreignKeys ?? {}).some(({ table }) => table === name),
    );
  }
}

function holdsBytes({ columns }: Table): boolean {
  return [...columns.values()].some(({ type }) => type === 'blob');
}

import { PagingErrors } from '#application/paging/paging-errors';
import { DomainError } from '#domain/kernel/problem';
import type { Row } from '../database/database.js';
import { joined, quoted, raw, sql, type Sql } from '../database/sql.js';
import type { Table } from '../tables/table.js';

type Position = readonly (string | number)[];

/**
 * An order to page in. A cursor holds the last row's place in it, so paging neither skips nor
 * repeats, and the last page costs what the first does. The columns are never null, and the last
 * of them is unique.
 */
export class Keyset {
  readonly orderBy: Sql;
  private readonly tag: string;
  private readonly beyond: Sql;

  constructor(
    private readonly table: Table,
    readonly columns: readonly string[],
    private readonly direction: 'ASC' | 'DESC' = 'ASC',
  ) {
    this.orderBy = this.orderIn(table.name);
    this.tag = `${table.name}.${columns[0] ?? ''}`;
    this.beyond = raw(direction === 'ASC' ? '>' : '<');
  }

  /** The same order, over a subquery that has selected these columns. */
  orderIn(alias: string): Sql {
    return raw(this.columns.map((name) => `${alias}.${quoted(name)} ${this.direction}`).join(', '));
  }

  cursorAt(row: Row): string {
    const position = this.columns.map((column) => row[column]);
    return Buffer.from(JSON.stringify([this.tag, ...position])).toString('base64url');
  }

  after(cursor: string): Sql {
    const position = this.positionOf(cursor);
    const keys = this.columns.map((name, n) => [this.table.at(name), position[n] ?? ''] as const);
    const branches = keys.map(([column, value], n) => {
      const equal = keys.slice(0, n).map(([earlier, same]) => sql`${earlier} = ${same}`);
      return sql`(${joined([...equal, sql`${column} ${this.beyond} ${value}`], ' AND ')})`;
    });
    // The first bound says nothing new, but SQLite needs it to seek in the index.
    const bounds = keys
      .slice(0, 1)
      .map(([column, value]) => sql`${column} ${this.beyond}= ${value}`);
    return joined([...bounds, sql`(${joined(branches, ' OR ')})`], ' AND ');
  }

  private positionOf(cursor: string): Position {
    let parts: unknown;
    try {
      parts = JSON.parse(Buffer.from(cursor, 'base64url').toString());
    } catch {
      throw new DomainError(PagingErrors.badCursor);
    }
    const [tag, ...position] = Array.isArray(parts) ? (parts as unknown[]) : [];
    const fits = this.columns.every((column, n) => {
      const isText = this.table.columns.get(column)?.type === 'string';
      return isText ? typeof position[n] === 'string' : Number.isSafeInteger(position[n]);
    });
    if (tag !== this.tag || !fits) throw new DomainError(PagingErrors.badCursor);
    return position as Position;
  }
}

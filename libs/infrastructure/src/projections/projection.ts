import { DEFAULT_PAGE_SIZE, type Page, type PageFields } from '#application/paging/page';
import type { Row } from '../database/database.js';
import { joined, raw, sql, type Conditions, type Sql } from '../database/sql.js';
import type { Store } from '../tables/store.js';
import type { Table } from '../tables/table.js';
import type { Keyset } from './keyset.js';

export interface ProjectionSpec<Dto> {
  readonly table: Table;
  /** They include the columns of each order that it is paged in. */
  readonly columns: Sql;
  readonly joins?: Sql;
  readonly toDto: (row: Row) => Dto;
}

/** Reads rows straight into DTOs, in one statement and with no entity in between. */
export class Projection<Dto> {
  constructor(
    private readonly store: Store,
    private readonly spec: ProjectionSpec<Dto>,
  ) {}

  async get(id: string): Promise<Dto | null> {
    const [row] = await this.rows([sql`${this.spec.table.at('id')} = ${id}`]);
    return row ? this.spec.toDto(row) : null;
  }

  async all(where: Conditions, order?: Keyset): Promise<Dto[]> {
    return (await this.rows(where, order)).map(this.spec.toDto);
  }

  async page(where: Conditions, order: Keyset, page: PageFields): Promise<Page<Dto>> {
    const { limit = DEFAULT_PAGE_SIZE, cursor } = page;
    const rows = await this.rows([...where, cursor ? order.after(cursor) : null], order, limit + 1);
    return this.pageOf(rows, order, limit);
  }

  /**
   * A page of the rows that meet any of the alternatives. Each is paged by itself, on its own
   * index: for one OR, a database reads every match, or every row, before it can sort.
   */
  async search(
    alternatives: readonly Sql[],
    where: Conditions,
    order: Keyset,
    { limit = DEFAULT_PAGE_SIZE, cursor }: PageFields,
  ): Promise<Page<Dto>> {
    const { table, columns, joins = raw('') } = this.spec;
    const keys = { columns: table.listOf(order.columns), orderBy: order.orderBy };
    const common = [...where, cursor ? order.after(cursor) : null];
    const pages = alternatives.map((alternative) => {
      const selection = { where: [...common, alternative], limit: limit + 1, ...keys };
      return sql`SELECT * FROM (${this.store.statementFor(table, selection)}) page`;
    });
    const rows = await this.store.select(table, {
      columns,
      joins: sql`JOIN (${joined(pages, ' UNION ')}) found ON found.id = ${table.at('id')} ${joins}`,
      orderBy: order.orderIn('found'),
      limit: limit + 1,
    });
    return this.pageOf(rows, order, limit);
  }

  /** One row more than was asked for tells that another page follows. */
  private pageOf(rows: Row[], order: Keyset, limit: number): Page<Dto> {
    const last = rows.length > limit ? rows[limit - 1] : undefined;
    const items = rows.slice(0, limit).map(this.spec.toDto);
    return { items, nextCursor: last ? order.cursorAt(last) : null };
  }

  private rows(where: Conditions, order?: Keyset, limit?: number): Promise<Row[]> {
    const { table, columns, joins } = this.spec;
    return this.store.select(table, { columns, joins, where, orderBy: order?.orderBy, limit });
  }
}

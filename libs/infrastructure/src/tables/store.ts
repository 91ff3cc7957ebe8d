import { Injectable } from '@nestjs/common';
import type { Precondition } from '#application/context/precondition';
import type { Scope } from '#application/context/scope';
import { AsyncRequestContext } from '../context/async-request-context.js';
import { Database, type Reader, type Row } from '../database/database.js';
import { allOf, raw, sql, type Conditions, type Sql } from '../database/sql.js';
import type { Session } from '../transactions/session.js';
import type { Table } from './table.js';

export interface Selection {
  readonly columns: Sql;
  readonly joins?: Sql;
  readonly where?: Conditions;
  readonly groupBy?: Sql;
  readonly orderBy?: Sql;
  readonly limit?: number;
}

const NOTHING = raw('');

/** How repositories and read models reach the database: always inside the request's scope. */
@Injectable()
export class Store {
  constructor(
    private readonly context: AsyncRequestContext,
    private readonly database: Database,
  ) {}

  get scope(): Scope {
    return this.context.scope();
  }

  get precondition(): Precondition | undefined {
    return this.context.caller().precondition;
  }

  get session(): Session {
    const session = this.context.session();
    if (!session) throw new Error('Only a command may write.');
    return session;
  }

  /** Knows no scope. For the pipeline's own look-ups, which come before there is one. */
  get unconfined(): Reader {
    return this.context.session()?.openTransaction ?? this.database;
  }

  select<R = Row>(table: Table, selection: Selection): Promise<R[]> {
    return this.unconfined.all<R>(this.statementFor(table, selection));
  }

  /** The statement that `select` would run, for use inside another. */
  statementFor(table: Table, selection: Selection): Sql {
    const { columns, joins = NOTHING, where = [], groupBy, orderBy, limit } = selection;
    // The limit is written out because MySQL 8 refuses a number that is bound as a double.
    return sql`SELECT ${columns} FROM ${table.sql} ${joins}
      WHERE ${allOf([table.confinedTo(this.scope), ...where])}
      ${groupBy ? sql`GROUP BY ${groupBy}` : NOTHING}
      ${orderBy ? sql`ORDER BY ${orderBy}` : NOTHING}
      ${limit === undefined ? NOTHING : raw(`LIMIT ${Math.trunc(limit)}`)}`;
  }
}

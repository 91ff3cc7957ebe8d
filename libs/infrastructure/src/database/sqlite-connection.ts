import type BetterSqlite from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import { WriteConflict } from '#application/transactions/transaction-errors';
import type { Row, Writer } from './database.js';
import { DatabaseUnavailable, DuplicateKeyError } from './database-errors.js';
import { quoted, raw, sql, type Sql } from './sql.js';

function translate(error: Error & { code?: string }): Error {
  switch (error.code) {
    case 'SQLITE_CONSTRAINT_UNIQUE':
    case 'SQLITE_CONSTRAINT_PRIMARYKEY':
      return new DuplicateKeyError(error.message.replace(/^.*?: /, '').replace(/\w+\./g, ''));
    case 'SQLITE_CONSTRAINT_FOREIGNKEY':
      return new WriteConflict(error.code);
    case 'SQLITE_BUSY':
      return new DatabaseUnavailable();
    default:
      return error;
  }
}

export class SqliteConnection implements Writer {
  private readonly statements = new LRUCache<string, BetterSqlite.Statement>({ max: 500 });

  constructor(readonly handle: BetterSqlite.Database) {}

  all<R = Row>({ text, values }: Sql): Promise<R[]> {
    return this.using(text, (statement) => statement.all(values) as R[]);
  }

  run({ text, values }: Sql): Promise<number> {
    return this.using(text, (statement) => statement.run(values).changes);
  }

  async increment(table: string, id: string, by: number): Promise<number> {
    const [row] = await this.all(
      sql`INSERT INTO ${raw(quoted(table))} (id, value) VALUES (${id}, ${by})
          ON CONFLICT (id) DO UPDATE SET value = value + ${by} RETURNING value`,
    );
    return Number(row?.value);
  }

  private using<T>(text: string, use: (statement: BetterSqlite.Statement) => T): Promise<T> {
    try {
      let statement = this.statements.get(text);
      if (!statement) this.statements.set(text, (statement = this.handle.prepare(text)));
      return Promise.resolve(use(statement));
    } catch (error) {
      return Promise.reject(translate(error as Error));
    }
  }
}

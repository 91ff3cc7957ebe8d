import type { Pool, PoolConnection, QueryError, ResultSetHeader } from 'mysql2';
import type { DataSource } from 'typeorm';
import { Database, type OpenTransaction, type Row } from './database.js';
import { translateMysqlError } from './mysql-errors.js';
import { quoted, raw, sql, type Sql } from './sql.js';

type Callback = (error: QueryError | null, result: unknown) => void;

function call<T>(start: (done: Callback) => void): Promise<T> {
  return new Promise((resolve, reject) => {
    start((error, result) => {
      if (error) reject(translateMysqlError(error));
      else resolve(result as T);
    });
  });
}

function execute<T>(target: Pool | PoolConnection, { text, values }: Sql): Promise<T> {
  return call((done) => target.execute(text, [...values], done));
}

class MysqlTransaction implements OpenTransaction {
  private isOpen = true;

  constructor(private readonly connection: PoolConnection) {}

  all<R = Row>(statement: Sql): Promise<R[]> {
    return execute(this.connection, statement);
  }

  async run(statement: Sql): Promise<number> {
    // A statement without values gains nothing from being prepared, and SAVEPOINT cannot be.
    const result = await (statement.values.length === 0
      ? this.send(statement.text)
      : execute<ResultSetHeader>(this.connection, statement));
    return result.affectedRows;
  }

  async increment(table: string, id: string, by: number): Promise<number> {
    // LAST_INSERT_ID brings the sum back with the reply, which saves a round trip.
    const { insertId } = await execute<ResultSetHeader>(
      this.connection,
      sql`INSERT INTO ${raw(quoted(table))} (id, value) VALUES (${id}, LAST_INSERT_ID(${by}))
          ON DUPLICATE KEY UPDATE value = LAST_INSERT_ID(value + ${by})`,
    );
    return insertId;
  }

  async commit(): Promise<void> {
    await this.send('COMMIT');
    this.isOpen = false;
    this.connection.release();
  }

  async rollback(): Promise<void> {
    if (!this.isOpen) return;
    this.isOpen = false;
    try {
      await this.send('ROLLBACK');
      this.connection.release();
    } catch {
      // The server rolls back what a closed connection leaves.
      this.connection.destroy();
    }
  }

  send(text: string): Promise<ResultSetHeader> {
    return call((done) => this.connection.query(text, done));
  }
}

/** Runs prepared statements on TypeORM's pool, since TypeORM itself sends each as text. */
export class MysqlDatabase extends Database {
  readonly dialect = 'mysql';
  private readonly pool: Pool;
  private readonly configured = new WeakSet<PoolConnection>();

  constructor(dataSource: DataSource) {
    super();
    this.pool = (dataSource.driver as unknown as { pool: Pool }).pool;
  }

  all<R = Row>(statement: Sql): Promise<R[]> {
    return execute(this.pool, statement);
  }

  async begin(): Promise<OpenTransaction> {
    const connection = await call<PoolConnection>((done) => {
      this.pool.getConnection(done as (error: Error | null, result: unknown) => void);
    });
    const transaction = new MysqlTransaction(connection);
    try {
      if (!this.configured.has(connection)) {
        // Versions guard the writes. This level sees what a twin commits, and locks no gaps.
        await transaction.send('SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED');
        this.configured.add(connection);
      }
      await transaction.send('BEGIN');
      return transaction;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }
}

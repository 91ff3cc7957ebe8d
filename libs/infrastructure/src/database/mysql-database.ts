import type { OnModuleDestroy } from '@nestjs/common';
import type { PoolConnection, ResultSetHeader } from 'mysql2';
import type { DataSource } from 'typeorm';
import type { Logger } from '#application/logging/logger';
import type { DatabaseSettings } from './database-settings.js';
import { Database, type OpenTransaction, type Row } from './database.js';
import { discard, MysqlPool } from './mysql-pool.js';
import { MysqlWatchdog } from './mysql-watchdog.js';
import { quoted, raw, sql, type Sql } from './sql.js';

const SESSION_SETTINGS = [
  // Versions guard the writes. This level sees what a twin commits, and locks no gaps.
  'SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED',
  // The server may never learn that an instance has gone, and would keep its locks for hours.
  'SET SESSION innodb_lock_wait_timeout = 10, wait_timeout = 60',
];

function execute<T>(
  watchdog: MysqlWatchdog,
  connection: PoolConnection,
  statement: Sql,
): Promise<T> {
  const { text, values } = statement;
  return watchdog.watch(connection, (done) => connection.execute(text, [...values], done));
}

class MysqlTransaction implements OpenTransaction {
  private isOpen = true;

  constructor(
    private readonly watchdog: MysqlWatchdog,
    private readonly connection: PoolConnection,
  ) {}

  all<R = Row>(statement: Sql): Promise<R[]> {
    return execute(this.watchdog, this.connection, statement);
  }

  async run(statement: Sql): Promise<number> {
    // A statement without values gains nothing from being prepared, and SAVEPOINT cannot be.
    const result = await (statement.values.length === 0
      ? this.send(statement.text)
      : execute<ResultSetHeader>(this.watchdog, this.connection, statement));
    return result.affectedRows;
  }

  async increment(table: string, id: string, by: number): Promise<number> {
    // LAST_INSERT_ID brings the sum back with the reply, which saves a round trip.
    const { insertId } = await execute<ResultSetHeader>(
      this.watchdog,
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
      discard(this.connection);
    }
  }

  send(text: string): Promise<ResultSetHeader> {
    return this.watchdog.watch(this.connection, (done) => this.connection.query(text, done));
  }
}

/** Runs prepared statements on TypeORM's pool, since TypeORM itself sends each as text. */
export class MysqlDatabase extends Database implements OnModuleDestroy {
  readonly dialect = 'mysql';
  private readonly watchdog: MysqlWatchdog;
  private readonly configured = new WeakSet<PoolConnection>();

  constructor(dataSource: DataSource, settings: DatabaseSettings, logger: Logger) {
    super();
    this.watchdog = new MysqlWatchdog(new MysqlPool(dataSource), settings, logger);
  }

  get isAvailable(): boolean {
    return !this.watchdog.circuit.isOpen;
  }

  async all<R = Row>(statement: Sql): Promise<R[]> {
    const connection = await this.watchdog.acquire();
    try {
      return await execute(this.watchdog, connection, statement);
    } finally {
      connection.release();
    }
  }

  async begin(): Promise<OpenTransaction> {
    const connection = await this.watchdog.acquire();
    const transaction = new MysqlTransaction(this.watchdog, connection);
    try {
      if (!this.configured.has(connection)) {
        for (const setting of SESSION_SETTINGS) await transaction.send(setting);
        this.configured.add(connection);
      }
      await transaction.send('BEGIN');
      return transaction;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }

  onModuleDestroy(): Promise<void> {
    return this.watchdog.stop();
  }
}

import type { OnApplicationShutdown } from '@nestjs/common';
import type BetterSqlite from 'better-sqlite3';
import type { DataSource } from 'typeorm';
import { Database, type OpenTransaction, type Row } from './database.js';
import { raw, type Sql } from './sql.js';
import { SqliteConnection } from './sqlite-connection.js';

interface SqliteDriver {
  readonly sqlite: typeof BetterSqlite;
  readonly databaseConnection: BetterSqlite.Database;
}

/**
 * TypeORM has one connection to SQLite, so transactions queue for it. Other reads go through a
 * second one, which in WAL mode sees only what is committed and never waits.
 */
export class SqliteDatabase extends Database implements OnApplicationShutdown {
  readonly dialect = 'sqlite';
  readonly isAvailable = true;
  private readonly writer: SqliteConnection;
  private readonly reader: SqliteConnection;
  private queue = Promise.resolve();

  constructor(dataSource: DataSource) {
    super();
    const { sqlite, databaseConnection } = dataSource.driver as unknown as SqliteDriver;
    // An acknowledged write must survive a power cut, which the default in WAL mode does not promise.
    databaseConnection.pragma('synchronous = FULL');
    // What is deleted is overwritten, and not left in the file's free pages.
    databaseConnection.pragma('secure_delete = ON');
    this.writer = new SqliteConnection(databaseConnection);
    this.reader = new SqliteConnection(new sqlite(databaseConnection.name, { readonly: true }));
  }

  all<R = Row>(statement: Sql): Promise<R[]> {
    return this.reader.all(statement);
  }

  async begin(): Promise<OpenTransaction> {
    const { writer } = this;
    const leaveQueue = await this.joinQueue();
    let isOpen = true;
    let purges = false;

    const finish = async (statement: string): Promise<void> => {
      if (!isOpen) return;
      if (writer.handle.inTransaction || statement === 'COMMIT') await writer.run(raw(statement));
      isOpen = false;
      leaveQueue();
      if (purges && statement === 'COMMIT') writer.handle.pragma('wal_checkpoint(TRUNCATE)');
    };
    try {
      await writer.run(raw('BEGIN IMMEDIATE'));
    } catch (error) {
      leaveQueue();
      throw error;
    }
    return {
      all: (statement) => writer.all(statement),
      run: (statement) => writer.run(statement),
      increment: (table, id, by) => writer.increment(table, id, by),
      purgeOnCommit: () => void (purges = true),
      commit: () => finish('COMMIT'),
      rollback: () => finish('ROLLBACK'),
    };
  }

  onApplicationShutdown(): void {
    this.reader.handle.close();
  }

  /** Waits for its turn, and gives the function that ends the turn. */
  private joinQueue(): Promise<() => void> {
    return new Promise((granted) => {
      this.queue = this.queue.then(() => new Promise<void>(granted));
    });
  }
}

import type { Connection, ConnectionOptions, Pool, PoolConnection } from 'mysql2';
import type { DataSource } from 'typeorm';
import { within } from '../resilience/deadline.js';

interface Queue<T> {
  readonly length: number;
  toArray(): T[];
  clear(): void;
}

/** What TypeORM and mysql2 have, but do not declare. */
interface MysqlDriver {
  readonly mysql: { createConnection(options: ConnectionOptions): Connection };
  readonly pool: Pool & {
    readonly _allConnections: Queue<PoolConnection>;
    readonly _freeConnections: Queue<PoolConnection>;
    readonly _connectionQueue: Queue<unknown>;
  };
  createConnectionOptions(options: object, credentials: object): ConnectionOptions;
}

const AT_WORK = "SELECT id FROM information_schema.processlist WHERE command <> 'Sleep'";

/** The server rolls back what a closed connection leaves. */
export function discard(connection: Connection): void {
  connection.destroy();
  // That only asks the other end to close, which a stalled one never does.
  (connection as unknown as { stream: { destroy(): void } }).stream.destroy();
}

/** TypeORM's pool, with what it takes to get through an outage. */
export class MysqlPool {
  private readonly driver: MysqlDriver;
  private readonly pool: MysqlDriver['pool'];

  constructor(private readonly dataSource: DataSource) {
    this.driver = dataSource.driver as unknown as MysqlDriver;
    this.pool = this.driver.pool;
  }

  acquire(done: (error: Error | null, connection: PoolConnection) => void): void {
    this.pool.getConnection(done);
  }

  usage(): { idle: number; busy: number; waiting: number } {
    const { _allConnections: all, _freeConnections: idle, _connectionQueue: queue } = this.pool;
    return { idle: idle.length, busy: all.length - idle.length, waiting: queue.length };
  }

  discardIdle(): void {
    this.pool._freeConnections.toArray().forEach(discard);
  }

  /** Whoever waits for a connection, or for an answer on one, is never called back. */
  discardAll(): void {
    this.pool._connectionQueue.clear();
    this.pool._allConnections.toArray().forEach(discard);
  }

  /** The connections that the server is working for. It asks on a new one: the pool may be full. */
  async threadsAtWork(timeoutMs: number): Promise<Set<number>> {
    const { driver, dataSource } = this;
    const options = driver.createConnectionOptions(dataSource.options, dataSource.options);
    const connection = driver.mysql.createConnection(options);
    const answer = new Promise<unknown[][]>((resolve, reject) => {
      connection.on('error', reject);
      connection.query({ sql: AT_WORK, rowsAsArray: true }, (error, rows) => {
        if (error) reject(error);
        else resolve(rows as unknown[][]);
      });
    });
    try {
      const rows = await within(timeoutMs, answer);
      connection.end();
      return new Set(rows.map(([id]) => Number(id)));
    } catch (error) {
      discard(connection);
      throw error;
    }
  }
}

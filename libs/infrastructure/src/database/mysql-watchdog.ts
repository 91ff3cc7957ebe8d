import type { PoolConnection, QueryError } from 'mysql2';
import type { Logger } from '#application/logging/logger';
import { Circuit } from '../resilience/circuit.js';
import { DatabaseUnavailable } from './database-errors.js';
import type { DatabaseSettings } from './database-settings.js';
import { InFlight } from './in-flight.js';
import { translateMysqlError } from './mysql-errors.js';
import { discard, type MysqlPool } from './mysql-pool.js';

/** Answers false when the call has been given up. */
type Callback = (error: Error | null, result: unknown) => boolean;

interface Call {
  /** Null while it waits for one. */
  readonly connection: PoolConnection | null;
  readonly startedAt: number;
  /** When the server was last seen working on it. */
  aliveAt: number;
  readonly reject: (error: Error) => void;
}

/**
 * Gives every call to MySQL its time-out, at the cost of an entry in a list. A fixed deadline cannot
 * tell a long statement from a dead server, so when a call is slow or fails, it asks the server.
 */
export class MysqlWatchdog {
  readonly circuit: Circuit;
  private readonly calls = new InFlight<Call>();
  private readonly timer: NodeJS.Timeout;
  private answers = 0;
  private isInspecting = false;

  constructor(
    private readonly pool: MysqlPool,
    private readonly settings: DatabaseSettings,
    private readonly logger: Logger,
  ) {
    this.circuit = new Circuit('database', logger, () => this.askServer());
    this.timer = setInterval(() => this.patrol(), settings.timeoutMs / 8).unref();
  }

  acquire(): Promise<PoolConnection> {
    return this.watch(null, (done) => {
      this.pool.acquire((error, connection) => {
        if (!done(error, connection) && !error) connection.release();
      });
    });
  }

  watch<T>(connection: PoolConnection | null, start: (done: Callback) => void): Promise<T> {
    if (this.circuit.isOpen) return Promise.reject(new DatabaseUnavailable());
    return new Promise((resolve, reject) => {
      const startedAt = performance.now();
      const call = { connection, startedAt, aliveAt: startedAt, reject };
      this.calls.add(call);
      const done: Callback = (error, result) => {
        if (!this.calls.delete(call)) return false;
        if (error) {
          reject(this.failureOf(call, error));
        } else {
          this.answers++;
          resolve(result as T);
        }
        return true;
      };
      try {
        start(done);
      } catch (error) {
        done(error as Error, null);
      }
    });
  }

  stop(): Promise<void> {
    clearInterval(this.timer);
    return this.circuit.stop();
  }

  private failureOf({ connection }: Call, error: Error): Error {
    // Whatever keeps a connection from being made is an outage, a changed password too.
    const failure = connection ? translateMysqlError(error as QueryError) : undefined;
    if (failure && !(failure instanceof DatabaseUnavailable)) return failure;
    if (connection) discard(connection);
    void this.inspect(error);
    return new DatabaseUnavailable();
  }

  private patrol(): void {
    const [oldest] = this.calls;
    if (oldest && performance.now() - oldest.startedAt > this.settings.timeoutMs / 4) {
      void this.inspect();
    }
  }

  private askServer(): Promise<Set<number>> {
    return this.pool.threadsAtWork(this.settings.timeoutMs / 2);
  }

  private async inspect(failure?: Error): Promise<void> {
    if (this.isInspecting) return;
    this.isInspecting = true;
    const { answers } = this;
    const askedAt = performance.now();
    try {
      this.giveUpOnLostCalls(askedAt, await this.askServer());
      if (failure) this.logger.warn({ cause: failure.message }, 'A database call failed');
    } catch (error) {
      // A server that has no room for one more connection may still serve those that it has.
      if (this.answers === answers) this.giveUpOnServer(error);
      else this.giveUpOnLostCalls(askedAt, new Set());
    } finally {
      this.isInspecting = false;
    }
  }

  private giveUpOnLostCalls(now: number, atWork: ReadonlySet<number>): void {
    const { timeoutMs, longestStatementMs } = this.settings;
    for (const call of this.calls) {
      if (call.connection && atWork.has(call.connection.threadId)) call.aliveAt = now;
    }
    const lost = [...this.calls].filter(
      ({ aliveAt, startedAt }) => now - aliveAt > timeoutMs || now - startedAt > longestStatementMs,
    );
    if (lost.length === 0) return;

    this.logger.warn({ calls: lost.length }, 'Database calls timed out');
    // What has silenced one connection, such as a failover, has usually silenced the idle ones too.
    if (lost.some(({ connection }) => connection)) this.pool.discardIdle();
    for (const call of lost) this.giveUp(call);
  }

  private giveUpOnServer(cause: unknown): void {
    this.circuit.open(cause);
    this.pool.discardAll();
    for (const call of this.calls) this.giveUp(call);
  }

  private giveUp(call: Call): void {
    this.calls.delete(call);
    if (call.connection) discard(call.connection);
    call.reject(new DatabaseUnavailable());
  }
}

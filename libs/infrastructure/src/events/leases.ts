import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import type { EventHandler } from '#application/events/event-handler';
import { nextId } from '../context/next-id.js';
import { Database } from '../database/database.js';
import { isAmong, raw, sql, type Sql } from '../database/sql.js';
import { ERROR_MAX_LENGTH, outboxTable, type Delivery } from './outbox-table.js';

/** How long a killed instance's work waits before another takes it. */
export const LEASE_MS = 5000;

export interface Lease {
  readonly id: string;
  readonly deliveries: readonly Delivery[];
}

export interface FailedDelivery {
  readonly id: string;
  readonly attempts: number;
  readonly error: unknown;
  /** Null parks it. */
  readonly pauseMs: number | null;
}

function heldBy({ id, deliveries }: Lease): Sql {
  const ids = deliveries.map((delivery) => delivery.id);
  return sql`${isAmong(raw('id'), ids)} AND lease = ${id}`;
}

function describe(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .slice(0, ERROR_MAX_LENGTH)
    .toWellFormed();
}

/** Lends outbox rows to one relay at a time. Only the holder of a lease can record an outcome. */
@Injectable()
export class Leases {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Null when nothing is due. The lease is empty when another instance was quicker. */
  async take({ name, batchSize }: EventHandler): Promise<Lease | null> {
    const isDue = sql`status = 'pending' AND dueAt <= ${this.after(0)}`;
    const due = await this.database.all<{ id: string }>(
      sql`SELECT id FROM outbox WHERE handler = ${name} AND ${isDue}
          ORDER BY dueAt LIMIT ${raw(String(batchSize))}`,
    );
    if (due.length === 0) return null;

    const id = nextId();
    const chosen = isAmong(
      raw('id'),
      due.map((row) => row.id),
    );
    const rows = await this.database.transaction(async (writer) => {
      await writer.run(sql`UPDATE outbox SET lease = ${id}, dueAt = ${this.after(LEASE_MS)}
                           WHERE ${chosen} AND ${isDue}`);
      return writer.all(sql`SELECT * FROM outbox WHERE ${chosen} AND lease = ${id} ORDER BY id`);
    });
    return { id, deliveries: rows.map((row) => outboxTable.decode(row)) };
  }

  async renew(lease: Lease): Promise<void> {
    await this.database.transaction((writer) =>
      writer.run(sql`UPDATE outbox SET dueAt = ${this.after(LEASE_MS)} WHERE ${heldBy(lease)}`),
    );
  }

  /** Ends the lease. Whatever is not among the failures has been delivered. */
  settle(lease: Lease, failures: readonly FailedDelivery[]): Promise<void> {
    return this.database.transaction(async (writer) => {
      for (const { id, attempts, error, pauseMs } of failures) {
        await writer.run(
          sql`UPDATE outbox SET lease = NULL, status = ${pauseMs === null ? 'parked' : 'pending'},
                dueAt = ${this.after(pauseMs ?? 0)}, attempts = ${attempts}, lastError = ${describe(error)}
              WHERE id = ${id} AND lease = ${lease.id}`,
        );
      }
      await writer.run(
        sql`UPDATE outbox SET lease = NULL, status = 'delivered', deliveredAt = ${this.after(0)},
              attempts = attempts + 1, data = NULL, lastError = NULL
            WHERE ${heldBy(lease)}`,
      );
    });
  }

  private after(ms: number): string {
    return new Date(this.clock.now().getTime() + ms).toISOString();
  }
}

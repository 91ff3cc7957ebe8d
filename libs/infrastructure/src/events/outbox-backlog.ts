import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import { Database } from '../database/database.js';
import { allOf, raw, sql } from '../database/sql.js';
import type { Delivery } from './outbox-table.js';

export interface BacklogLine extends Pick<Delivery, 'handler' | 'status'> {
  readonly count: number;
  /** When the oldest of them occurred. For what is pending, its age is the outbox's lag. */
  readonly oldest: string;
}

export type ParkedDelivery = Pick<
  Delivery,
  'id' | 'handler' | 'type' | 'requestId' | 'attempts' | 'lastError'
> & { readonly occurredAt: string };

/** What has not been delivered, for operators. It never reads an event's data. */
@Injectable()
export class OutboxBacklog {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  summary(): Promise<BacklogLine[]> {
    return this.database.all(
      sql`SELECT status, handler, COUNT(*) AS count, MIN(occurredAt) AS oldest FROM outbox
          WHERE status IN ('pending', 'parked') GROUP BY status, handler ORDER BY status, handler`,
    );
  }

  parked(limit: number): Promise<ParkedDelivery[]> {
    return this.database.all(
      sql`SELECT id, handler, type, requestId, attempts, lastError, occurredAt FROM outbox
          WHERE status = 'parked' ORDER BY id LIMIT ${raw(String(limit))}`,
    );
  }

  /** Gives one parked delivery, or all, a fresh set of attempts. Answers with how many. */
  retry(id?: string): Promise<number> {
    const which = allOf([sql`status = 'parked'`, id !== undefined && sql`id = ${id}`]);
    const now = this.clock.now().toISOString();
    return this.database.transaction((writer) =>
      writer.run(
        sql`UPDATE outbox SET status = 'pending', attempts = 0, dueAt = ${now} WHERE ${which}`,
      ),
    );
  }

  /** Deletes a parked delivery, with its data. False when none has that id. */
  async discard(id: string): Promise<boolean> {
    const deleted = await this.database.transaction((writer) =>
      writer.run(sql`DELETE FROM outbox WHERE status = 'parked' AND id = ${id}`),
    );
    return deleted > 0;
  }
}

import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import { RequestContext } from '#application/context/request-context';
import { Subscriptions } from '#application/events/subscriptions';
import type { DomainEvent } from '#domain/kernel/domain-event';
import { nextId } from '../context/next-id.js';
import type { Row, Writer } from '../database/database.js';
import { usersTable } from '../identity/identity-tables.js';
import { holdRow } from '../tables/hold-row.js';
import { insertRows } from '../tables/insert-rows.js';
import { isPersonal, outboxTable } from './outbox-table.js';

const UNTRIED = {
  status: 'pending',
  lease: null,
  attempts: 0,
  lastError: null,
  deliveredAt: null,
} as const;

@Injectable()
export class Outbox {
  constructor(
    private readonly subscriptions: Subscriptions,
    private readonly context: RequestContext,
    private readonly clock: Clock,
  ) {}

  /**
   * Writes a row for each handler of each event, in the transaction of the change that raised
   * them, and gives the number of rows. An event that nobody wants costs nothing.
   */
  async append(writer: Writer, events: readonly DomainEvent[]): Promise<number> {
    const rows = events.flatMap((event) => this.rowsOf(event));
    const { userId } = this.context.caller();
    // No foreign key guards these rows against a caller who is being erased.
    if (userId !== null && rows.some(isPersonal)) await holdRow(usersTable, writer, { id: userId });
    if (rows.length > 0) await insertRows(outboxTable, writer, rows);
    return rows.length;
  }

  private rowsOf({ type, data }: DomainEvent): Row[] {
    const handlers = this.subscriptions.handlersOf(type);
    if (handlers.length === 0) return [];

    const { requestId, traceparent = null, userId: callerId } = this.context.caller();
    const { accountId = null, userId = callerId } = data as Partial<Record<string, string>>;
    const occurredAt = this.clock.now();
    const event = { eventId: nextId(), type, data, occurredAt, dueAt: occurredAt };
    const origin = { requestId, traceparent, accountId, userId };
    return handlers.map(({ name: handler }) =>
      outboxTable.encode({ id: nextId(), handler, ...event, ...origin, ...UNTRIED }),
    );
  }
}

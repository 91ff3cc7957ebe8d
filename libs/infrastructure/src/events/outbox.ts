import { Injectable } from '@nestjs/common';
import { v7 as uuidV7 } from 'uuid';
import { Clock } from '#application/context/clock';
import { RequestContext } from '#application/context/request-context';
import type { DomainEvent } from '#domain/kernel/domain-event';
import type { Writer } from '../database/database.js';
import { insertRows } from '../tables/insert-rows.js';
import { outboxTable } from './outbox-table.js';

@Injectable()
export class Outbox {
  constructor(
    private readonly context: RequestContext,
    private readonly clock: Clock,
  ) {}

  /** Writes the events in the transaction of the change that raised them. */
  append(writer: Writer, events: readonly DomainEvent[]): Promise<void> {
    const cause = { requestId: this.context.caller().requestId, occurredAt: this.clock.now() };
    const rows = events.map((event) => outboxTable.encode({ id: uuidV7(), ...event, ...cause }));
    return insertRows(outboxTable, writer, rows);
  }
}

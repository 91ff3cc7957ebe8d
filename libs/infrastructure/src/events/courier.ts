import { Injectable } from '@nestjs/common';
import { RequestContext, systemCaller } from '#application/context/request-context';
import { pauseAfter } from '#application/events/back-off';
import type { EventHandler } from '#application/events/event-handler';
import { Publisher } from '#application/events/publisher';
import { Logger } from '#application/logging/logger';
import { LEASE_MS, Leases, type FailedDelivery, type Lease } from './leases.js';
import type { Delivery } from './outbox-table.js';

/** Takes one batch of events to one handler, and records how each fared. */
@Injectable()
export class Courier {
  constructor(
    private readonly leases: Leases,
    private readonly publisher: Publisher,
    private readonly context: RequestContext,
    private readonly logger: Logger,
  ) {}

  /** False when nothing was due, or the handler cannot take it. */
  async deliverBatch(handler: EventHandler): Promise<boolean> {
    if (!handler.isReady()) return false;
    const lease = await this.leases.take(handler);
    if (!lease) return false;
    if (lease.deliveries.length === 0) return true;

    const heartbeat = setInterval(() => void this.renew(lease), LEASE_MS / 4);
    try {
      const failures = await Promise.all(lease.deliveries.map((one) => this.attempt(handler, one)));
      await this.leases.settle(lease, failures.flat());
    } finally {
      clearInterval(heartbeat);
    }
    return true;
  }

  private async attempt(handler: EventHandler, delivery: Delivery): Promise<FailedDelivery[]> {
    const { eventId, type, data, requestId, occurredAt } = delivery;
    const caller = { ...systemCaller(requestId), traceparent: delivery.traceparent ?? undefined };
    const event = { id: eventId, type, data, requestId, occurredAt };
    const [failure] = await this.context.runAs(caller, () =>
      this.publisher.publish(event, [handler.name]),
    );
    if (!failure) return [];

    const attempts = delivery.attempts + 1;
    const pauseMs = pauseAfter(attempts, failure.error, handler);
    if (pauseMs === null) {
      const line = { requestId, eventId, handler: handler.name, attempts };
      this.logger.error(line, `${type} is parked. See "petfolio outbox".`);
    }
    return [{ id: delivery.id, attempts, error: failure.error, pauseMs }];
  }

  private async renew(lease: Lease): Promise<void> {
    try {
      await this.leases.renew(lease);
    } catch (error) {
      this.logger.warn({ error }, 'A lease was not renewed, so its events may be delivered twice');
    }
  }
}

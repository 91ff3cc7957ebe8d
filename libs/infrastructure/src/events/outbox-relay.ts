import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { EventHandler } from '#application/events/event-handler';
import { Subscriptions } from '#application/events/subscriptions';
import { Logger } from '#application/logging/logger';
import { DatabaseUnavailable } from '../database/database-errors.js';
import { BackgroundJob } from '../jobs/background-job.js';
import { Courier } from './courier.js';

/** Empties the outbox. Each handler has a lane of its own, so a slow one holds up no other. */
@Injectable()
export class OutboxRelay extends BackgroundJob {
  /** For retries and other instances' leftovers. A commit in this instance wakes it at once. */
  readonly intervalMs = 500;

  private readonly lanes = new Map<EventHandler, Promise<void>>();
  /** The handlers for which something may be due. */
  private readonly wanted = new Set<EventHandler>();
  private isFinishing = false;

  constructor(
    private readonly subscriptions: Subscriptions,
    private readonly courier: Courier,
    private readonly logger: Logger,
  ) {
    super();
  }

  run(): Promise<boolean> {
    for (const handler of this.subscriptions.handlers) {
      this.wanted.add(handler);
      if (!this.lanes.has(handler)) this.lanes.set(handler, this.drain(handler));
    }
    return Promise.resolve(false);
  }

  override async finish(): Promise<void> {
    this.isFinishing = true;
    await Promise.all(this.lanes.values());
    this.isFinishing = false;
  }

  private async drain(handler: EventHandler): Promise<void> {
    try {
      do {
        this.wanted.delete(handler);
        if (await this.courier.deliverBatch(handler)) this.wanted.add(handler);
        // SQLite answers without leaving the current turn, so a long queue would starve requests.
        await nextTurn();
      } while (this.wanted.has(handler) && !this.isFinishing);
    } catch (error) {
      const level = error instanceof DatabaseUnavailable ? 'debug' : 'error';
      this.logger[level]({ handler: handler.name, error }, 'The outbox could not be relayed');
    } finally {
      this.lanes.delete(handler);
    }
  }
}

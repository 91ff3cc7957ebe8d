import { Injectable } from '@nestjs/common';
import { Logger } from '../logging/logger.js';
import type { EventHandler } from './event-handler.js';
import type { NotificationBehaviour, NotificationStep } from './notification-behaviour.js';

/** One line for each attempt, under the id of the request that caused it. Never the data. */
@Injectable()
export class EventLoggingBehaviour implements NotificationBehaviour {
  constructor(private readonly logger: Logger) {}

  wrap({ name: handler }: EventHandler, next: NotificationStep): NotificationStep {
    return async (event) => {
      const line = { requestId: event.requestId, eventId: event.id, handler };
      const startedAt = performance.now();
      const elapsed = (): number => Math.round(performance.now() - startedAt);
      try {
        await next(event);
        this.logger.info({ ...line, outcome: 'ok', durationMs: elapsed() }, event.type);
      } catch (error) {
        this.logger.warn({ ...line, outcome: 'error', durationMs: elapsed(), error }, event.type);
        throw error;
      }
    };
  }
}

import { Injectable } from '@nestjs/common';
import type { EventHandler } from '../events/event-handler.js';
import type { NotificationBehaviour, NotificationStep } from '../events/notification-behaviour.js';
import { Tracer } from './tracer.js';

/** A span for each attempt, in the trace of the request that raised the event. */
@Injectable()
export class EventTracingBehaviour implements NotificationBehaviour {
  constructor(private readonly tracer: Tracer) {}

  wrap({ name: handler }: EventHandler, next: NotificationStep): NotificationStep {
    if (!this.tracer.isOn) return next;

    return (event) => {
      const attributes = { 'petfolio.event_id': event.id, 'petfolio.handler': handler };
      return this.tracer.trace({ name: event.type, kind: 'consumer', attributes }, () =>
        next(event),
      );
    };
  }
}

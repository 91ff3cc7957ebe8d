import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { NOTIFICATION_PIPELINE } from '../mediator/pipeline.js';
import type { PublishedEvent } from './event-handler.js';
import type { NotificationStep } from './notification-behaviour.js';
import { Subscriptions } from './subscriptions.js';

export interface HandlerFailure {
  readonly handler: string;
  readonly error: unknown;
}

/** The mediator's half for events. The cqrs event bus is not used: it does not await handlers. */
@Injectable()
export class Publisher implements OnModuleInit {
  private readonly chains = new Map<string, NotificationStep>();

  constructor(
    private readonly subscriptions: Subscriptions,
    private readonly modules: ModuleRef,
  ) {}

  onModuleInit(): void {
    const behaviours = NOTIFICATION_PIPELINE.map((type) =>
      this.modules.get(type, { strict: false }),
    );
    for (const handler of this.subscriptions.handlers) {
      const handle: NotificationStep = (event) => handler.handle(event);
      const chain = behaviours.reduceRight((next, step) => step.wrap(handler, next), handle);
      this.chains.set(handler.name, chain);
    }
  }

  /** Awaits each of the event's handlers, or those named, and answers with all that failed. */
  async publish(
    event: PublishedEvent,
    handlers = this.subscriptions.handlersOf(event.type).map(({ name }) => name),
  ): Promise<HandlerFailure[]> {
    const outcomes = await Promise.all(handlers.map((handler) => this.deliver(event, handler)));
    return outcomes.filter((failure) => failure !== null);
  }

  private async deliver(event: PublishedEvent, handler: string): Promise<HandlerFailure | null> {
    const chain = this.chains.get(handler);
    try {
      if (!chain) throw new Error(`No event handler is called "${handler}".`);
      await chain(event);
      return null;
    } catch (error) {
      return { handler, error };
    }
  }
}

import { Injectable } from '@nestjs/common';
import { Providers } from '../wiring/providers.js';
import { EventHandler } from './event-handler.js';

function assertDistinct(handlers: readonly EventHandler[]): void {
  for (const handler of handlers) {
    const twins = handlers.filter(({ name }) => name === handler.name);
    if (twins.length === 1) continue;
    const classes = twins.map((twin) => twin.constructor.name).join(' and ');
    throw new Error(`${classes} share the name "${handler.name}".`);
  }
}

/** Which handlers want which events. */
@Injectable()
export class Subscriptions {
  private found: readonly EventHandler[] | undefined;
  private readonly byType = new Map<string, readonly EventHandler[]>();

  constructor(private readonly providers: Providers) {}

  /** Those that want any event. Ask once every provider has been made. */
  get handlers(): readonly EventHandler[] {
    return (this.found ??= this.discover());
  }

  handlersOf(type: string): readonly EventHandler[] {
    const handlers =
      this.byType.get(type) ??
      this.handlers.filter(({ events }) => events.some((event) => event.type === type));
    this.byType.set(type, handlers);
    return handlers;
  }

  private discover(): EventHandler[] {
    const handlers = this.providers
      .extending<EventHandler>(EventHandler)
      .filter(({ events }) => events.length > 0);
    assertDistinct(handlers);
    return handlers;
  }
}

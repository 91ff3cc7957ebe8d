import type { DomainEvent } from '#domain/kernel/domain-event';
import { MINUTE_MS } from '#domain/time/durations';

/** An event as its handlers get it, after the commit. */
export interface PublishedEvent<Data = unknown> extends DomainEvent<Data> {
  /** The same on every attempt, so that a repeat can be recognised. */
  readonly id: string;
  /** Of the request that caused it. */
  readonly requestId: string;
  readonly occurredAt: Date;
}

/** For a handler to throw when another attempt cannot help. The event is parked at once. */
export class Undeliverable extends Error {
  override readonly name = 'Undeliverable';
}

/**
 * Any provider that extends this is found, and gets each of its events at least once, in no
 * promised order. It runs as the system, and reaches storage by sending a request.
 */
export abstract class EventHandler<Data = unknown> {
  /** Stored with each event that waits for it, so it never changes. */
  abstract readonly name: string;
  /** Read once, at start. A handler that is turned off names none. */
  abstract readonly events: readonly { readonly type: string }[];

  /** How often an event may fail before it is parked. Ten attempts span 4 to 9 minutes. */
  readonly maxAttempts: number = 10;
  readonly longestPauseMs: number = 5 * MINUTE_MS;
  /** How many events it is given at once. */
  readonly batchSize: number = 32;

  /** While this is false its events wait, and spend no attempts. */
  isReady(): boolean {
    return true;
  }

  abstract handle(event: PublishedEvent<Data>): Promise<void>;
}

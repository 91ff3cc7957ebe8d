import type { EventHandler, PublishedEvent } from './event-handler.js';

export type NotificationStep = (event: PublishedEvent) => Promise<void>;

/** Something that every delivery of an event needs, written once. */
export interface NotificationBehaviour {
  /** Called once for each handler, at start. */
  wrap(handler: EventHandler, next: NotificationStep): NotificationStep;
}

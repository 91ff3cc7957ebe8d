import type { DomainEvent } from './domain-event.js';

export interface Identified {
  readonly id: string;
}

/** What the unit of work notes on an entity each time it saves it. */
export interface Stamp {
  readonly version: number;
  readonly createdAt: Date;
  readonly updatedAt: Date;
}

const UNSAVED: Stamp = { version: 0, createdAt: new Date(0), updatedAt: new Date(0) };

/**
 * State is plain data that value objects have checked on its way in, so one mechanism can store,
 * compare and log every entity.
 */
export abstract class Entity<State extends Identified = Identified> {
  private events: DomainEvent[] = [];

  /** For storage, which restores what was checked before. New entities come from a factory. */
  constructor(
    protected state: Readonly<State>,
    private stamp: Stamp = UNSAVED,
  ) {}

  get id(): string {
    return this.state.id;
  }

  snapshot(): Readonly<State & Stamp> {
    // In Node 20, a spread that is followed by new keys takes five times as long.
    return Object.assign({}, this.state, this.stamp);
  }

  markSaved(stamp: Stamp): void {
    this.stamp = stamp;
  }

  /** Hands over the events raised since the last call. */
  pullEvents(): DomainEvent[] {
    return this.events.splice(0);
  }

  protected apply(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
  }

  protected raise(event: DomainEvent): void {
    this.events.push(event);
  }
}

import type { DomainEvent } from './domain-event.js';

export interface SaveOptions {
  /** Commit although the command fails, for a refusal whose purpose is to leave a mark. */
  readonly evenOnFailure?: boolean;
}

export abstract class UnitOfWork {
  /** Stages an event that no entity is there to raise. */
  abstract raise(event: DomainEvent): void;
  /** Writes what the repositories have staged. It commits when the command has succeeded. */
  abstract saveChanges(options?: SaveOptions): Promise<void>;
}

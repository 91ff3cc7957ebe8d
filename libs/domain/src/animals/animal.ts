import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import { fold } from '../text/fold.js';
import { CalendarDate } from '../time/calendar-date.js';
import { PartialDate, type Age } from '../time/partial-date.js';
import {
  UNKNOWN_DETAILS,
  withChanges,
  type AnimalChanges,
  type AnimalDetails,
  type Species,
} from './animal-details.js';
import { AnimalErrors } from './animal-errors.js';
import {
  AnimalDeleted,
  AnimalDied,
  AnimalRegistered,
  AnimalRestored,
  AnimalTransferred,
  type AboutAnimal,
} from './animal-events.js';

export const ANIMAL_STATUSES = ['living', 'deceased', 'deleted'] as const;
export type AnimalStatus = (typeof ANIMAL_STATUSES)[number];

export interface AnimalState extends AnimalDetails {
  id: string;
  accountId: string;
  deletedAt: Date | null;
}

export interface Destination {
  readonly accountId: string;
  /** Whether one of its animals has the reference of the one that is coming. */
  readonly hasReference: boolean;
}

export class Animal extends Entity<AnimalState> {
  static register(
    id: string,
    accountId: string,
    details: AnimalChanges & { species: Species },
    today: CalendarDate,
  ): Animal {
    const { species } = details;
    const animal = new Animal({ id, accountId, deletedAt: null, species, ...UNKNOWN_DETAILS });
    animal.describe(details, today);
    animal.raise(AnimalRegistered(animal.keys));
    return animal;
  }

  /** What ties a record or an event to this animal. */
  get keys(): AboutAnimal {
    return { accountId: this.state.accountId, animalId: this.id };
  }

  get isDeleted(): boolean {
    return this.state.deletedAt !== null;
  }

  change(changes: AnimalChanges, today: CalendarDate): void {
    const wasLiving = this.state.dateOfDeath === null;
    this.describe(changes, today);
    if (wasLiving && this.state.dateOfDeath !== null) this.raise(AnimalDied(this.keys));
  }

  /** Its records stay, and its microchip and reference become free for another animal. */
  delete(now: Date): void {
    if (this.state.deletedAt) return;
    this.apply({ deletedAt: now });
    this.raise(AnimalDeleted(this.keys));
  }

  restore(): void {
    if (!this.state.deletedAt) return;
    this.apply({ deletedAt: null });
    this.raise(AnimalRestored(this.keys));
  }

  /** A reference that is taken there is dropped. An animal known only by it keeps it as its name. */
  moveTo({ accountId, hasReference }: Destination): void {
    const { accountId: fromAccountId, name, reference } = this.state;
    this.apply({ accountId, ...(hasReference && { name: name ?? reference, reference: null }) });
    this.raise(AnimalTransferred({ ...this.keys, fromAccountId }));
  }

  private describe(changes: AnimalChanges, today: CalendarDate): void {
    const next = withChanges(this.state, changes);
    if (next.name === null && next.reference === null) {
      throw new DomainError(AnimalErrors.unidentified);
    }

    // Only a date that is being set is held against today, which moves with the account's zone.
    const born = next.dateOfBirth === null ? null : PartialDate.parse(next.dateOfBirth).earliest;
    const died = next.dateOfDeath === null ? null : CalendarDate.parse(next.dateOfDeath);
    if (changes.dateOfBirth && born?.isAfter(today)) {
      throw new DomainError(AnimalErrors.bornInFuture);
    }
    if (changes.dateOfDeath && died?.isAfter(today)) {
      throw new DomainError(AnimalErrors.diedInFuture);
    }
    if (died && born?.isAfter(died)) {
      const { diedBeforeBirth, bornAfterDeath } = AnimalErrors;
      throw new DomainError(changes.dateOfDeath ? diedBeforeBirth : bornAfterDeath);
    }
    this.apply(next);
  }
}

export function statusOf(animal: Pick<AnimalState, 'deletedAt' | 'dateOfDeath'>): AnimalStatus {
  if (animal.deletedAt) return 'deleted';
  return animal.dateOfDeath === null ? 'living' : 'deceased';
}

/** An animal stops ageing when it dies. */
export function ageOf(
  { dateOfBirth, dateOfDeath }: Pick<AnimalDetails, 'dateOfBirth' | 'dateOfDeath'>,
  today: CalendarDate,
): Age | null {
  if (dateOfBirth === null) return null;
  const until = dateOfDeath === null ? today : CalendarDate.parse(dateOfDeath);
  return PartialDate.parse(dateOfBirth).ageOn(until);
}

/** What it is sorted and found by. One with no name answers to its reference. */
export function nameKeyOf({ name, reference }: Pick<AnimalDetails, 'name' | 'reference'>): string {
  return fold(name ?? reference ?? '');
}

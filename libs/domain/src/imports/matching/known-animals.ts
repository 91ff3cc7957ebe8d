import type { Animal } from '../../animals/animal.js';
import type { Weighing } from '../../weights/weight-entry.js';
import type { Import } from '../import.js';

/** An animal as an import knows it. */
export interface KnownAnimal {
  readonly animal: Animal;
  /** The keys under which the import's source knows it. */
  readonly keys: readonly string[];
  /** This import has made it. */
  readonly isNew: boolean;
}

/** An animal is wanted if it has any one of these. */
export interface Wanted {
  readonly keys?: readonly string[];
  readonly ids?: readonly string[];
  readonly microchips?: readonly string[];
  readonly references?: readonly string[];
  /** Folded. An animal without a name answers to its reference. */
  readonly names?: readonly string[];
}

export interface Link {
  readonly key: string;
  readonly animalId: string;
}

export type StoredWeighing = Weighing & { readonly animalId: string };

/**
 * The account's animals, by what a file may call them. Deleted ones and those that have left are
 * never found. While an import rehearses, its drafts stand in for what it would have stored.
 */
export abstract class KnownAnimals {
  abstract find(run: Import, wanted: Wanted): Promise<KnownAnimal[]>;
  /** The stored weighings that might equal one of these. */
  abstract weighingsLike(weighings: readonly StoredWeighing[]): Promise<StoredWeighing[]>;
  /** A key that pointed at an animal which has gone now points at the new one. */
  abstract link(run: Import, links: readonly Link[]): void;
  abstract draft(run: Import, animals: readonly KnownAnimal[]): void;
  /** Drops a bounded number. False when there were none left. */
  abstract dropDrafts(importId: string): Promise<boolean>;
}

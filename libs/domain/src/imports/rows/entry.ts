import type { Weighing } from '../../weights/weight-entry.js';
import type { ImportWarning } from '../sheet-row.js';
import type { RowDetails } from './read-details.js';

/** What tells a row's animal from the others. */
export interface Identity {
  /** `row` is the whole content of a row that has nothing better. `animal` is the option. */
  readonly by: 'id' | 'microchip' | 'name' | 'row' | 'animal';
  readonly value: string;
}

export const keyOf = ({ by, value }: Identity): string => `${by}:${value}`;

/** What one row says of one animal. */
export interface Entry {
  readonly identity: Identity;
  /** Together with what earlier rows said of the same animal. */
  readonly details: RowDetails;
  /** No later row speaks of this animal. */
  readonly isLast: boolean;
  readonly weighing?: Weighing;
  /** 2 for the second of two equal weighings of an animal, and so on. */
  readonly repeat: number;
}

/** A row that has been read. One with a date and no weight has no entries, and no warning. */
export interface ReadRow {
  readonly number: number;
  readonly entries: readonly Entry[];
  readonly warnings: readonly ImportWarning[];
}

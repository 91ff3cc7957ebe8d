import { fold } from '../../text/fold.js';
import { Weight } from '../../weights/weight.js';
import type { Weighing } from '../../weights/weight-entry.js';
import type { Layout } from '../columns/layout.js';
import type { ImportWarning, SheetRow } from '../sheet-row.js';
import { keyOf, type Entry, type Identity, type ReadRow } from './entry.js';
import { identify, identityOfColumn } from './identify.js';
import { readDetails, readName, type Calendar, type RowDetails } from './read-details.js';
import { readWeighings, type Weighed } from './read-weighings.js';
import { RowCells } from './row-cells.js';
import { faultOf, isInTable } from './row-kind.js';
import { Tally } from './tally.js';
import { hashOf } from './text-hash.js';
import type { WeightNotation } from './weight-notation.js';

/** What the survey has settled. */
interface Conventions {
  /** About the file as a whole. They go out with the first row. */
  readonly warnings: ImportWarning[];
  readonly animalId: string | undefined;
  readonly calendar: Calendar;
  readonly notation: WeightNotation;
  /** How many rows speak of each animal. */
  readonly mentions: Tally;
}

/** The same for two weighings that say the same, in whatever unit. */
export function weighingKey({ measuredOn, time, value, unit }: Weighing): string {
  return `${measuredOn} ${time ?? ''} ${Weight.of(value, unit).milligrams}`;
}

/** Turns rows into entries. It must be given every row in order, also when an import resumes. */
export class RowReader {
  private readonly seen = new Tally();
  /** Details of the animals that a later row will speak of again. */
  private readonly unfinished = new Map<string, RowDetails>();

  constructor(
    private readonly layout: Layout,
    private readonly conventions: Conventions,
  ) {}

  /** Null for a row that is no part of the table. */
  read(row: SheetRow): ReadRow | null {
    if (!isInTable(row, this.layout)) return null;
    const cells = new RowCells(row);
    const fault = faultOf(row, this.layout);
    if (fault) cells.warn(undefined, fault);
    const entries = fault ? [] : this.entriesIn(cells);
    return {
      number: row.number,
      entries,
      warnings: [...this.conventions.warnings.splice(0), ...cells.warnings],
    };
  }

  private entriesIn(cells: RowCells): Entry[] {
    const { animalId, calendar, notation, mentions } = this.conventions;
    const { fields, animals, days } = this.layout;
    const weighings = (): Weighed[] => readWeighings(cells, this.layout, notation, calendar);
    if (animalId !== undefined || animals.length > 0) {
      return weighings().map(([column, weighing]) =>
        animalId === undefined
          ? this.entry(
              identityOfColumn(column),
              { name: readName(column.header.subject.slice(0, 100)) },
              true,
              weighing,
            )
          : this.entry({ by: 'animal', value: animalId }, {}, true, weighing),
      );
    }

    const identity = identify(cells, this.layout);
    if (days.length > 0 && identity?.by === 'name' && mentions.add(keyOf(identity), 0) > 1) {
      cells.warn(
        fields.name,
        'Several rows have this name, so it was skipped. Give the file an id column.',
      );
      return [];
    }
    const details = readDetails(cells, fields, calendar);
    const [weighing, ...later] = weighings().map(([, one]) => one);
    const withLater = (first: Entry): Entry[] => [
      first,
      ...later.map((one) => this.entry(first.identity, first.details, false, one)),
    ];
    if (identity) return withLater(this.joined(identity, details, weighing));

    const isLogOfNamed =
      notation.columns.length > 0 && (fields.name ?? fields.id ?? fields.reference);
    if (Object.keys(details).length > 0 || (!isLogOfNamed && cells.warnings.length > 0)) {
      return withLater(
        this.entry(this.identityOfContent(cells.row, details), details, true, weighing),
      );
    }
    if (weighing || !isLogOfNamed)
      cells.warn(undefined, 'This row names no animal, and was skipped.');
    return [];
  }

  /** An animal on several rows is changed once, at the last, where a later row's values win. */
  private joined(identity: Identity, own: RowDetails, weighing?: Weighing): Entry {
    const key = keyOf(identity);
    const total = this.conventions.mentions.add(key, 0);
    if (total === 1) return this.entry(identity, own, true, weighing);

    const details = Object.assign({}, this.unfinished.get(key), own);
    const isLast = this.seen.add(key) >= total;
    if (isLast) this.unfinished.delete(key);
    else this.unfinished.set(key, details);
    return this.entry(identity, details, isLast, weighing);
  }

  private entry(
    identity: Identity,
    details: RowDetails,
    isLast: boolean,
    weighing?: Weighing,
  ): Entry {
    const repeat = weighing ? this.seen.add(`${weighingKey(weighing)} ${keyOf(identity)}`) : 0;
    return { identity, details, isLast, weighing, repeat };
  }

  /** Equal rows are different animals, so each is numbered among its equals. */
  private identityOfContent(row: SheetRow, details: RowDetails): Identity {
    const others = this.layout.ignored.map((column) => fold(column.textIn(row))).filter(Boolean);
    const content = hashOf(JSON.stringify([details, others.sort()])).toString(36);
    return { by: 'row', value: `${content}-${this.seen.add(content)}` };
  }
}

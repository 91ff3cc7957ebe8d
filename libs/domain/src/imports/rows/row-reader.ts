import { fold } from '../../text/fold.js';
import { TimeOfDay } from '../../time/time-of-day.js';
import { Weight } from '../../weights/weight.js';
import type { Weighing } from '../../weights/weight-entry.js';
import { refuseCell } from '../cells/cell-text.js';
import { writtenTime } from '../cells/date-cell.js';
import type { Column } from '../columns/column.js';
import type { Layout } from '../columns/layout.js';
import type { ImportWarning, SheetRow } from '../sheet-row.js';
import { keyOf, type Entry, type Identity, type ReadRow } from './entry.js';
import { identify, identityOfColumn } from './identify.js';
import {
  pastDay,
  readDetails,
  readName,
  readNote,
  type Calendar,
  type RowDetails,
} from './read-details.js';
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
    const { animalId, calendar } = this.conventions;
    const { fields, animals } = this.layout;
    if (animalId !== undefined || animals.length > 0) {
      return this.weighingsIn(cells).map(([column, weighing]) =>
        animalId === undefined
          ? this.entry(
              identityOfColumn(column),
              { name: readName(column.header.animalName.slice(0, 100)) },
              true,
              weighing,
            )
          : this.entry({ by: 'animal', value: animalId }, {}, true, weighing),
      );
    }

    const identity = identify(cells, this.layout);
    const details = readDetails(cells, fields, calendar);
    const weighing = this.weighingsIn(cells)[0]?.[1];
    if (identity) return [this.joined(identity, details, weighing)];
    const isLogOfNamed = fields.weight && (fields.name ?? fields.id ?? fields.reference);
    if (Object.keys(details).length > 0 || (!isLogOfNamed && cells.warnings.length > 0)) {
      return [this.entry(this.identityOfContent(cells.row, details), details, true, weighing)];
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

  private weighingsIn(cells: RowCells): (readonly [Column, Weighing])[] {
    const { calendar, notation } = this.conventions;
    const { fields } = this.layout;
    const weights = notation.columns.flatMap((column) => {
      const weight = cells.value(column, () => {
        const { value, unit } = notation.read(cells.row, column);
        return Weight.of(value, unit);
      });
      return weight ? [{ column, value: weight.value, unit: weight.unit }] : [];
    });
    if (weights.length === 0) return [];

    const warned = cells.warnings.length;
    const when = cells.value(fields.measuredOn, (text, column) => {
      const { date, time } = calendar.read(text, column);
      return {
        measuredOn: pastDay(date, calendar.today),
        time: time && TimeOfDay.parse(time).value,
      };
    });
    if (!when) {
      if (cells.warnings.length === warned)
        cells.warn(fields.measuredOn, 'A weight needs a date. It was left out.');
      return [];
    }
    const time = cells.value(
      fields.time,
      (text) => TimeOfDay.parse(writtenTime(text) ?? refuseCell('is not a time')).value,
    );
    const shared = {
      measuredOn: when.measuredOn,
      time: time ?? when.time,
      note: cells.text(fields.note, readNote),
    };
    return weights.map(({ column, value, unit }) => [column, { value, unit, ...shared }]);
  }
}

import { reasonOf } from '../../kernel/rule.js';
import { TimeOfDay } from '../../time/time-of-day.js';
import { Weight } from '../../weights/weight.js';
import type { Weighing } from '../../weights/weight-entry.js';
import { refuseCell } from '../cells/cell-text.js';
import { writtenTime } from '../cells/date-cell.js';
import type { Column } from '../columns/column.js';
import type { Layout } from '../columns/layout.js';
import { pastDay, readNote, type Calendar } from './read-details.js';
import { RowCells } from './row-cells.js';
import type { WeightNotation } from './weight-notation.js';

export type Weighed = readonly [Column, Weighing];

type When = Pick<Weighing, 'measuredOn' | 'time' | 'note'>;

function readWhen(text: string, column: Column, calendar: Calendar): When {
  const { date, time } = calendar.read(text, column);
  return { measuredOn: pastDay(date, calendar.today), time: time && TimeOfDay.parse(time).value };
}

function whenOfRow(cells: RowCells, { fields }: Layout, calendar: Calendar): When | undefined {
  const warned = cells.warnings.length;
  const when = cells.value(fields.measuredOn, (text, column) => readWhen(text, column, calendar));
  if (!when) {
    if (cells.warnings.length === warned)
      cells.warn(fields.measuredOn, 'A weight needs a date. It was left out.');
    return undefined;
  }
  const time = cells.value(
    fields.time,
    (text) => TimeOfDay.parse(writtenTime(text) ?? refuseCell('is not a time')).value,
  );
  return {
    measuredOn: when.measuredOn,
    time: time ?? when.time,
    note: cells.text(fields.note, readNote),
  };
}

function whenOfColumn(cells: RowCells, column: Column, calendar: Calendar): When | undefined {
  try {
    return readWhen(column.header.subject, column, calendar);
  } catch (error) {
    cells.warn(column, `The date above this weight ${reasonOf(error)}. It was left out.`);
    return undefined;
  }
}

/** Each weight of a row, with its column. Its date stands in the row, or above the column. */
export function readWeighings(
  cells: RowCells,
  layout: Layout,
  notation: WeightNotation,
  calendar: Calendar,
): Weighed[] {
  const weights = notation.columns.flatMap((column) => {
    const weight = cells.value(column, () => {
      const { value, unit } = notation.read(cells.row, column);
      return Weight.of(value, unit);
    });
    return weight ? [{ column, value: weight.value, unit: weight.unit }] : [];
  });
  if (weights.length === 0) return [];

  const isDatedAbove = layout.days.length > 0;
  const shared = isDatedAbove ? undefined : whenOfRow(cells, layout, calendar);
  return weights.flatMap(({ column, value, unit }): Weighed[] => {
    const when = isDatedAbove ? whenOfColumn(cells, column, calendar) : shared;
    return when ? [[column, { value, unit, ...when }]] : [];
  });
}

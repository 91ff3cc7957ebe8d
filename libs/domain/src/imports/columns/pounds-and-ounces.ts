import { cellText } from '../cells/cell-text.js';
import type { SheetRow } from '../sheet-row.js';
import { Column } from './column.js';

const WHOLE = /^\d*$/;
const BELOW_A_POUND = /^(?:(?:\d|1[0-5])(?:\.\d+)?)?$/;

/** A column of pounds, read together with the ounces to its right. */
class PoundsAndOunces extends Column {
  override textIn({ cells }: SheetRow): string {
    const [pounds, ounces] = [cellText(cells[this.index]), cellText(cells[this.index + 1])];
    return ounces ? `${pounds || 0} lb ${ounces} oz` : pounds;
  }
}

/** The ounces are a remainder, and not the same weight again in another unit. */
function arePair(pounds: Column, ounces: Column, sample: readonly SheetRow[]): boolean {
  const [one, other] = [pounds.header, ounces.header];
  if (one.unit !== 'lb' || other.unit !== 'oz' || ounces.index !== pounds.index + 1) return false;
  const areOfOneAnimal = other.ranks.has('weight') || one.subject === other.subject;
  const fitting = sample.filter(
    (row) => WHOLE.test(pounds.textIn(row)) && BELOW_A_POUND.test(ounces.textIn(row)),
  );
  return areOfOneAnimal && fitting.length >= sample.length * 0.9;
}

/** Makes one column of each two that split a weight into pounds and ounces. */
export function withOuncesJoined(
  columns: readonly Column[],
  sample: readonly SheetRow[],
): Column[] {
  const joined: Column[] = [];
  for (const column of columns) {
    const before = joined.at(-1);
    if (before && arePair(before, column, sample)) {
      const label = `${before.label} + ${column.label}`;
      joined.splice(-1, 1, new PoundsAndOunces(before.index, before.header.text, sample, label));
    } else joined.push(column);
  }
  return joined;
}

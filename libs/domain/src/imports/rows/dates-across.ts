import { looksLikeDate } from '../cells/date-cell.js';
import { Header } from '../columns/header.js';
import type { Layout } from '../columns/layout.js';
import { refuseOwnerless } from '../columns/shape.js';
import { refuseFile } from '../import-errors.js';
import type { ImportOptions } from '../import-options.js';
import type { SheetRow } from '../sheet-row.js';

// In a log with a column for each date, a row need not be an animal.

const labelOf = (row: SheetRow, { fields }: Layout): Header =>
  new Header(fields.name?.textIn(row) ?? '');

/** Such as "Gain" or "Day". */
export function isOtherMeasure(row: SheetRow, layout: Layout): boolean {
  if (layout.days.length === 0) return false;
  const label = labelOf(row, layout);
  return (label.says('measure') || label.says('date')) && !label.says('unknown');
}

/** Refuses a file that this row shows to be something else than it seemed from the top. */
export function assertFitsDays(row: SheetRow, layout: Layout, { animalId }: ImportOptions): void {
  const { days } = layout;
  if (days.length === 0) return;

  // One date among weights is a weight that a spreadsheet has mangled, and gets its own warning.
  const texts = days.map((day) => day.textIn(row)).filter(Boolean);
  if (texts.length >= Math.min(2, days.length) && texts.every(looksLikeDate)) {
    refuseFile(
      `Row ${row.number} starts a second table, with other dates. Upload each as a file of its own.`,
    );
  }
  if (animalId === undefined && labelOf(row, layout).ranks.has('weight')) refuseOwnerless();
}

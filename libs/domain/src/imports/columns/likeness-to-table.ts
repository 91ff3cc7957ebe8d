import { fold } from '../../text/fold.js';
import { cellText } from '../cells/cell-text.js';
import type { SheetRow } from '../sheet-row.js';
import { filledIn, findTableStart, hasDate, knownHeadersIn } from './header-row.js';
import { Header } from './header.js';

/** How much like a table these rows are, to choose between ways of splitting them. 0 is not at all. */
export function likenessToTable(
  sample: readonly SheetRow[],
  named: readonly string[] = [],
): number {
  const start = findTableStart(sample, named);
  if (!start) return 0;
  const rows = sample.filter((row) => row.number >= start.firstRow && filledIn(row).length > 0);
  const share = (test: (row: SheetRow) => boolean): number =>
    rows.filter(test).length / Math.max(1, rows.length);

  const cells = (start.header ?? rows[0])?.cells ?? [];
  const unsplit = cells.filter((text) => /[,;\t|]/.test(text)).length;
  // "Animal Name" is one header, though each of its words would be one too.
  const byField = new Map(
    cells.map((text) => [[...new Header(cellText(text)).ranks.keys()][0] ?? text, text]),
  );
  const known = knownHeadersIn({ number: 0, cells: [...byField.values()] }, named.map(fold));
  const evenness = share((row) => row.cells.length === cells.length);
  return Math.max(
    0.1,
    Math.min(known, 3) - 2 * Math.min(unsplit, 1) + 3 * evenness + share(hasDate),
  );
}

import { fold } from '../../text/fold.js';
import { cellText } from '../cells/cell-text.js';
import { looksLikeDate } from '../cells/date-cell.js';
import { readSpecies } from '../cells/species-cell.js';
import { unitNamed, writtenWeight } from '../cells/weight-cell.js';
import type { SheetRow } from '../sheet-row.js';
import { Column } from './column.js';
import { Header } from './header.js';

const ROWS_SEARCHED = 30;

export interface TableStart {
  /** Absent from a log that is nothing but dates and weights. */
  readonly header?: SheetRow;
  /** The number of the first row that may hold data. */
  readonly firstRow: number;
}

const filledIn = (row: SheetRow): string[] => row.cells.map(cellText).filter(Boolean);
const hasDate = (row: SheetRow): boolean => filledIn(row).some(looksLikeDate);

function knownHeadersIn(row: SheetRow, named: readonly string[]): number {
  const known = filledIn(row).filter(
    (text) => named.includes(fold(text)) || new Header(text).ranks.size > 0,
  );
  return known.length;
}

/** "Cat" heads a column of names, but in a column of species it is one of the values. */
function withoutValues(row: SheetRow, rows: readonly SheetRow[]): SheetRow {
  const others = rows.filter((other) => other !== row);
  const isValue = (text: string, n: number): boolean =>
    /^\S+$/.test(text) && readSpecies(text) !== null && new Column(n, text, others).holdsSpecies;
  return { ...row, cells: row.cells.map((text, n) => (isValue(cellText(text), n) ? '' : text)) };
}

/** A second line of the header, such as "kg" or "(years)". */
function isUnitsRow(row: SheetRow): boolean {
  return filledIn(row).every((text) => unitNamed(text) ?? /^[([].*[)\]]$/.test(text));
}

function startingWith(header: SheetRow, next: SheetRow | undefined): TableStart {
  if (!next || !isUnitsRow(next)) return { header, firstRow: header.number + 1 };
  const cells = header.cells.map((text, n) => `${text} ${next.cells[n] ?? ''}`);
  return { header: { ...header, cells }, firstRow: next.number + 1 };
}

const isWeight = (text: string): boolean => !looksLikeDate(text) && writtenWeight(text) !== null;

/** The header of a log with a row for each animal and a column for each date. */
function hasDatesAcross(row: SheetRow, below: readonly SheetRow[]): boolean {
  const first = below.find((one) => !isUnitsRow(one));
  if (!first || filledIn(row).some(isWeight) || looksLikeDate(filledIn(first)[0] ?? ''))
    return false;

  const underDates = row.cells.flatMap((cell, n) =>
    looksLikeDate(cellText(cell)) ? [cellText(first.cells[n])] : [],
  );
  const namesAnimals = filledIn(row).some((text) => new Header(text).ranks.has('name'));
  return (
    underDates.length >= (namesAnimals ? 1 : 2) &&
    underDates.every((text) => text === '' || isWeight(text)) &&
    below.some((one) => filledIn(one).some(isWeight))
  );
}

/** Finds the header below any titles. `named` are headers that the person has named. */
export function findTableStart(
  sample: readonly SheetRow[],
  named: readonly string[] = [],
): TableStart | null {
  const rows = sample.filter((row) => filledIn(row).length > 0).slice(0, ROWS_SEARCHED);
  const counts = rows.map((row) => filledIn(row).length);
  const isWide = counts.filter((count) => count > 1).length * 2 >= rows.length;
  const firstWeighing = rows.findIndex((row) => hasDate(row) && filledIn(row).some(isWeight));
  const folded = named.map(fold);
  // Spaces split a title into words, which then do not line up with the data.
  const width = rows[firstWeighing]?.cells.length;
  const isTitle = (row: SheetRow): boolean =>
    (isWide && filledIn(row).length === 1 && cellText(row.cells[0]) !== '') ||
    (row.isLoose === true &&
      width !== undefined &&
      row.cells.length !== width &&
      knownHeadersIn(row, folded) < 2);

  const scores = rows.map((row, n) => {
    if (hasDate(row) || isTitle(row) || isUnitsRow(row)) return 0;
    const known = knownHeadersIn(withoutValues(row, rows), folded);
    // One known word below the data is a value, such as "cat".
    const isValue = known === 1 && firstWeighing >= 0 && n > firstWeighing;
    return known === 0 || isValue ? 0 : known * 1000 + (counts[n] ?? 0);
  });
  let at = scores.indexOf(Math.max(1, ...scores));
  // Below a row of dates, what looked like a header may be an animal, such as "Bella, cat, 4.2".
  const across = rows.findIndex((row, n) => hasDatesAcross(row, rows.slice(n + 1)));
  const best = rows[at];
  const isSure =
    best && (at < across || (knownHeadersIn(best, folded) > 1 && !filledIn(best).some(isWeight)));
  if (across >= 0 && !isSure) at = across;
  if (at < 0)
    at = rows
      .slice(0, Math.max(0, firstWeighing))
      .findLastIndex((row) => !isUnitsRow(row) && !hasDate(row));

  const header = rows[at];
  if (header && !isTitle(header)) return startingWith(header, rows[at + 1]);
  const first = rows[firstWeighing];
  return first ? { firstRow: first.number } : null;
}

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

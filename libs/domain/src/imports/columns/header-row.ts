import { fold } from '../../text/fold.js';
import { cellText } from '../cells/cell-text.js';
import { looksLikeDate } from '../cells/date-cell.js';
import { readSpecies } from '../cells/species-cell.js';
import { unitNamed, writtenWeight } from '../cells/weight-cell.js';
import { IDENTIFYING } from '../import-options.js';
import type { SheetRow } from '../sheet-row.js';
import { Header } from './header.js';

const ROWS_SEARCHED = 30;

export interface TableStart {
  /** Absent from a log that is nothing but dates and weights. */
  readonly header?: SheetRow;
  /** The number of the first row that may hold data. */
  readonly firstRow: number;
}

export const filledIn = (row: SheetRow): string[] => row.cells.map(cellText).filter(Boolean);
export const hasDate = (row: SheetRow): boolean => filledIn(row).some(looksLikeDate);

export function knownHeadersIn(row: SheetRow, named: readonly string[]): number {
  const known = filledIn(row).filter(
    (text) => named.includes(fold(text)) || new Header(text).ranks.size > 0,
  );
  return known.length;
}

const isSpeciesWord = (text: string): boolean => !text.includes(' ') && readSpecies(text) !== null;

/** "Cat" heads a column of names, but in a column of species it is one of the values. */
function withoutValues(
  row: SheetRow,
  rows: readonly SheetRow[],
  named: readonly string[],
): SheetRow {
  function isValue(text: string, n: number): boolean {
    if (!isSpeciesWord(text) || named.includes(fold(text))) return false;
    const others = rows.flatMap((other) => (other !== row && cellText(other.cells[n])) || []);
    return others.length > 0 && others.filter(isSpeciesWord).length * 2 >= others.length;
  }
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

function namesAnimals(row: SheetRow): boolean {
  return filledIn(row).some((text) =>
    IDENTIFYING.some((field) => new Header(text).ranks.has(field)),
  );
}

/** The header of a log with a column for each date. Below a title's dates come words, or nothing. */
function hasDatesAcross(row: SheetRow, below: readonly SheetRow[]): boolean {
  const days = row.cells.flatMap((cell, n) => (looksLikeDate(cellText(cell)) ? n : []));
  if (days.length === 0 || filledIn(row).some(isWeight)) return false;
  if (days.length === 1 && !namesAnimals(row)) return false;

  const underDays = ({ cells }: SheetRow): string[] => days.map((n) => cellText(cells[n]));
  const first = below.find((one) => !isUnitsRow(one) && underDays(one).some(Boolean));
  return !!first && underDays(first).some(isWeight) && !looksLikeDate(filledIn(first)[0] ?? '');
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
    const known = knownHeadersIn(withoutValues(row, rows, folded), folded);
    // One known word below the data is a value, such as "cat".
    const isValue = known === 1 && firstWeighing >= 0 && n > firstWeighing;
    return known === 0 || isValue ? 0 : known * 1000 + (counts[n] ?? 0);
  });
  let at = scores.indexOf(Math.max(1, ...scores));
  const across = rows.findIndex((row, n) => hasDatesAcross(row, rows.slice(n + 1)));
  const [best, dated] = [rows[at], rows[across]];
  // What looked like a header may be "Breed, Labrador" above the dates, or "Bella, cat, 4.2" below.
  const isSure = best && knownHeadersIn(best, folded) > 1 && !filledIn(best).some(isWeight);
  if (dated && !isSure && (!best || across < at || namesAnimals(dated))) at = across;
  if (at < 0)
    at = rows
      .slice(0, Math.max(0, firstWeighing))
      .findLastIndex((row) => !isUnitsRow(row) && !hasDate(row));

  const header = rows[at];
  if (header && !isTitle(header)) return startingWith(header, rows[at + 1]);
  const first = rows[firstWeighing];
  return first ? { firstRow: first.number } : null;
}

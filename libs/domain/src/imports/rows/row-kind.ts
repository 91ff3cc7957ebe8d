import { cellText } from '../cells/cell-text.js';
import { readSpecies } from '../cells/species-cell.js';
import type { Layout } from '../columns/layout.js';
import type { SheetRow } from '../sheet-row.js';
import { isOtherMeasure } from './dates-across.js';

const TOTAL =
  /^(?:(?:grand |sub)?totals?|sum|average|summe|gesamt(?:summe)?|durchschnitt)\b[\s\d:]*$/i;

/** False for what is not worth counting: titles, empty rows, and the header on each new page. */
export function isInTable(row: SheetRow, { firstRow, header }: Layout): boolean {
  if (row.number < firstRow || !row.cells.some((cell) => /[^\s`]/.test(cell) && cellText(cell)))
    return false;
  return !header?.cells.every((text, n) => text.trim() === row.cells[n]?.trim());
}

/** Why a row of the table cannot be read at all, if so. */
export function faultOf(row: SheetRow, layout: Layout): string | undefined {
  const { header, fields } = layout;
  const { cells } = row;
  const width = header?.cells.length ?? cells.length;
  if (cells.length > width && cells.slice(width).some((cell) => cellText(cell))) {
    return 'This row has more cells than the header, so its values may be in the wrong columns. It was skipped.';
  }
  if (row.isLoose && cells.length > 1 && cells.length < width) {
    return 'This row has fewer cells than the header, and spaces do not show which is missing. It was skipped.';
  }
  if (cells.length === 1 && width > 1 && /^#\s|:\s|^(?:\S+\s+){4}/.test(cells[0] ?? '')) {
    return 'This row looks like a remark, and was skipped.';
  }
  const isTotal = TOTAL.test(cells.find((cell) => cell.trim() !== '')?.trim() ?? '');
  if (isTotal && !(fields.species && readSpecies(fields.species.textIn(row)))) {
    return 'This row looks like a total, and was skipped.';
  }
  return isOtherMeasure(row, layout) ? 'This row holds no weights, and was skipped.' : undefined;
}

import { fold } from '../../text/fold.js';
import { readMicrochip } from '../cells/id-cell.js';
import type { Column } from '../columns/column.js';
import type { Layout } from '../columns/layout.js';
import type { Identity } from './entry.js';
import { readId } from './read-details.js';
import { RowCells } from './row-cells.js';

/** Two animals of one name differ in one of these. */
export const DISTINGUISHING = ['species', 'sex', 'breed', 'dateOfBirth'] as const;

/** Null for a row that stands for an animal of its own. */
export function identify(cells: RowCells, { fields, days }: Layout): Identity | null {
  // These cells are read again as details, and warned about then.
  const quiet = new RowCells(cells.row);
  const id = cells.value(fields.id, readId) ?? quiet.value(fields.reference, readId);
  if (id !== undefined) return { by: 'id', value: id };
  const microchip = quiet.value(fields.microchip, readMicrochip);
  if (microchip !== undefined) return { by: 'microchip', value: microchip };

  // A weight log names the same animal again and again.
  const isLog = fields.weight !== undefined || days.length > 0;
  if (!isLog || !fields.name?.textIn(cells.row)) return null;
  const texts = [fields.name, ...DISTINGUISHING.map((field) => fields[field])];
  return {
    by: 'name',
    value: texts.map((column) => fold(column?.textIn(cells.row) ?? '')).join('|'),
  };
}

export function identityOfColumn({ header }: Column): Identity {
  return { by: 'name', value: fold(header.subject) };
}

import { fold } from '../../text/fold.js';
import { refuseFile } from '../import-errors.js';
import { IMPORT_FIELDS, type ImportField, type ImportOptions } from '../import-options.js';
import type { Column } from './column.js';

export type FieldColumns = Partial<Record<ImportField, Column>>;

export interface Choice {
  readonly fields: FieldColumns;
  /** Columns that would have served a field as well as the one that was taken. */
  readonly rivals: readonly (readonly [ImportField, Column])[];
}

function columnCalled(columns: readonly Column[], field: ImportField, wanted: string): Column {
  return (
    columns.find(({ header }) => fold(header.text) === fold(wanted)) ??
    columns.find(({ letter }) => letter === wanted) ??
    refuseFile(
      `column.${field} names "${wanted}", but the file's columns are: ${listed(columns)}.`,
      'column',
    )
  );
}

export function listed(columns: readonly Column[]): string {
  return columns
    .slice(0, 30)
    .map(({ label }) => label.slice(0, 40))
    .join(', ');
}

/** Gives each field the column that the person named, or else the one that fits it best. */
export function chooseColumns(
  columns: readonly Column[],
  named: ImportOptions['columns'] = {},
): Choice {
  const fields: FieldColumns = {};
  for (const field of IMPORT_FIELDS) {
    const wanted = named[field];
    if (wanted) fields[field] = columnCalled(columns, field, wanted);
  }

  const rivals: [ImportField, Column][] = [];
  for (const field of IMPORT_FIELDS.filter((one) => named[one] === undefined)) {
    const taken = Object.values(fields);
    const ranks = columns.map((column) =>
      taken.includes(column) ? undefined : column.rankAs(field),
    );
    const highest = Math.max(...ranks.filter((rank) => rank !== undefined));
    const [best, rival] = columns
      .filter((_, n) => ranks[n] === highest)
      .sort((one, other) => Number(one.isEmpty) - Number(other.isEmpty));
    if (best) fields[field] = best;
    if (rival && !rival.isEmpty) rivals.push([field, rival]);
  }
  return { fields, rivals };
}

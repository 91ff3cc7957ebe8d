import { looksLikeDate, writtenDate } from '../cells/date-cell.js';
import { refuseFile } from '../import-errors.js';
import { IMPORT_MAX_COLUMNS } from '../import-limits.js';
import { ANIMAL_COLUMNS, type ImportOptions } from '../import-options.js';
import type { ImportWarning, SheetRow } from '../sheet-row.js';
import { chooseColumns, type FieldColumns } from './choose-columns.js';
import { Column } from './column.js';
import { findTableStart } from './header-row.js';
import { withOuncesJoined } from './pounds-and-ounces.js';
import { shapeOf, type Shape } from './shape.js';

/** How many rows from the top decide what the columns are. */
export const SAMPLE_ROWS = 300;

/** What the columns of a file are. */
export interface Layout extends Shape {
  readonly header?: SheetRow;
  readonly firstRow: number;
  readonly ignored: readonly Column[];
  readonly warnings: readonly ImportWarning[];
}

export const namedHeaders = ({ columns = {} }: ImportOptions): string[] => Object.values(columns);

/** A log's dates, times and units show in their values, whatever stands above them. */
function withUnlabelled(columns: readonly Column[], given: FieldColumns): FieldColumns {
  const fields = { ...given };
  const isList = ANIMAL_COLUMNS.some((field) => fields[field] && !fields[field].holdsWeights);
  for (const field of ['measuredOn', 'time', 'unit'] as const) {
    const free = columns.filter((column) => !Object.values(fields).includes(column));
    const [found, another] = free.filter((column) => column.looksLike(field));
    if (found && !another && (!isList || found.header.text === '')) fields[field] ??= found;
  }
  return fields;
}

/** What to say of an ignored column such as "Birth weight" or "9 Jan", but not of "Weight gain". */
function adviceOnWeights(
  { header, index, holdsWeights }: Column,
  days: readonly Column[],
): string | null {
  if (!holdsWeights || header.says('total') || header.says('measure')) return null;
  if (looksLikeDate(header.subject)) {
    return 'These weights were left out. To read them, upload the file again with column.weight empty.';
  }
  const isPartOfDate = [header.subject, `${header.subject} 2000`].some(
    (text) => writtenDate(text)?.month,
  );
  if (isPartOfDate || (days[0] && (header.says('weight') || index > days[0].index))) {
    return 'These weights have no whole date above them, and were left out.';
  }
  return header.says('weight')
    ? 'These weights were left out. To read them, upload the file again with column.weight.'
    : null;
}

export function layoutOf(sample: readonly SheetRow[], options: ImportOptions): Layout {
  const { header, firstRow } =
    findTableStart(sample, namedHeaders(options)) ??
    refuseFile(
      'No table of animals or weights was found. If it has headers of its own, name them with column.name, column.id and the like.',
      'column',
    );
  const rows = sample.filter(({ number }) => number >= firstRow);
  const width = header?.cells.length ?? Math.max(...rows.map(({ cells }) => cells.length));
  if (width > IMPORT_MAX_COLUMNS) refuseFile('The file has more than 1,000 columns.');
  const filled = Array.from(
    { length: width },
    (_, n) => new Column(n, header?.cells[n], rows),
  ).filter((column) => column.header.text !== '' || !column.isEmpty);
  const columns = withOuncesJoined(filled, rows);

  const choice = chooseColumns(columns, options.columns);
  const found = withUnlabelled(columns, choice.fields);
  const { fields, animals, days } = shapeOf(columns, found, options);
  const used = [...Object.values(fields), ...animals, ...days];

  const about = ({ label }: Column, message: string): ImportWarning => ({
    row: header?.number ?? firstRow,
    column: label,
    value: null,
    message,
  });
  const warnings = choice.rivals
    .filter(([field, rival]) => fields[field] && !used.includes(rival))
    .map(([field, rival]) =>
      about(
        rival,
        `This column could also be ${field}, and was ignored. Choose with column.${field}.`,
      ),
    );
  if (found.weight && !found.weight.isEmpty && !fields.weight) {
    warnings.push(
      about(
        found.weight,
        'These weights have no dates, and were left out. If a column holds them, name it with column.measuredOn.',
      ),
    );
  }
  const ignored = columns.filter((column) => !used.includes(column));
  const told = [found.weight, ...choice.rivals.map(([, rival]) => rival)];
  for (const column of ignored.filter((one) => !told.includes(one))) {
    const advice = adviceOnWeights(column, days);
    if (advice) warnings.push(about(column, advice));
  }
  return { header, firstRow, fields, animals, days, ignored, warnings };
}

/** Each field with the header of its column. An animal's or a date's own is `weight.<that>`. */
export function columnsOf({ fields, animals, days }: Layout): Record<string, string> {
  return Object.fromEntries([
    ...Object.entries(fields).map(([field, { label }]) => [field, label] as const),
    ...[...animals, ...days].map(
      ({ header, label }) => [`weight.${header.subject}`, label] as const,
    ),
  ]);
}

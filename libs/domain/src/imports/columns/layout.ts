import { refuseFile } from '../import-errors.js';
import { IMPORT_MAX_COLUMNS } from '../import-limits.js';
import {
  ANIMAL_COLUMNS,
  WEIGHT_COLUMNS,
  type ImportField,
  type ImportOptions,
} from '../import-options.js';
import type { ImportWarning, SheetRow } from '../sheet-row.js';
import { chooseColumns, listed, type FieldColumns } from './choose-columns.js';
import { Column } from './column.js';
import { findTableStart } from './header-row.js';
import { withOuncesJoined } from './pounds-and-ounces.js';

/** How many rows from the top decide what the columns are. */
export const SAMPLE_ROWS = 300;

const IDENTIFYING = ['id', 'reference', 'name', 'microchip'] as const;

/** What the columns of a file are. */
export interface Layout {
  readonly header?: SheetRow;
  readonly firstRow: number;
  readonly fields: FieldColumns;
  /** In a log with a column for each animal, those columns. */
  readonly animals: readonly Column[];
  readonly ignored: readonly Column[];
  readonly warnings: readonly ImportWarning[];
}

export const namedHeaders = ({ columns = {} }: ImportOptions): string[] => Object.values(columns);

function only(fields: FieldColumns, kept: readonly ImportField[]): FieldColumns {
  return Object.fromEntries(
    Object.entries(fields).filter(([field]) => kept.includes(field as ImportField)),
  );
}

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

/** The columns of weights in a log that has no column called weight. */
function weightColumns(columns: readonly Column[], fields: FieldColumns): Column[] {
  // A dog may be called Chip, so a recognised column counts only if it holds no weights.
  const isList = IDENTIFYING.some(
    (field) => fields[field] && (field !== 'microchip' || !fields[field].holdsWeights),
  );
  if (isList || fields.weight || !fields.measuredOn) return [];
  const taken = Object.values(only(fields, WEIGHT_COLUMNS));
  return columns.filter((column) => {
    const { header } = column;
    const isAnimal = !taken.includes(column) && !header.says('total') && !header.says('measure');
    return isAnimal && (column.holdsWeights || (column.isEmpty && header.text !== ''));
  });
}

/** Such as "Birth weight" or "PM weight", but not "Weight gain". */
function holdsFurtherWeights({ header, holdsWeights }: Column): boolean {
  return header.says('weight') && !header.says('total') && !header.says('measure') && holdsWeights;
}

function shapeOf(
  columns: readonly Column[],
  found: FieldColumns,
  { animalId }: ImportOptions,
): Pick<Layout, 'fields' | 'animals'> {
  const weights = weightColumns(columns, found);
  const log = only(found, WEIGHT_COLUMNS);
  if (animalId !== undefined) {
    const [weight = found.weight, another] = weights.filter((column) => !column.isEmpty);
    if (!weight || another || !found.measuredOn) {
      refuseFile(
        `With animalId, the file needs one column of dates and one of weights. Name them with column.measuredOn and column.weight. Its columns are: ${listed(columns)}.`,
      );
    }
    return { fields: { ...only(found, ['id', 'name']), ...log, weight }, animals: [] };
  }

  const animals = weights.filter(({ header }) => header.animalName !== '');
  if (animals.some((column) => !column.isEmpty)) return { fields: log, animals };
  if (IDENTIFYING.some((field) => found[field]) || found.species || found.breed) {
    const hasWeighings = found.weight && found.measuredOn;
    return { fields: hasWeighings ? found : only(found, ANIMAL_COLUMNS), animals: [] };
  }
  return refuseFile(
    found.measuredOn && (found.weight ?? weights[0])
      ? 'The file holds dates and weights, but does not say whose. Set animalId, or name the column with column.name or column.id.'
      : `No column names an animal. Say which does with column.name or column.id${found.weight ? ', and which holds the dates of the weights with column.measuredOn' : ''}. The file's columns are: ${listed(columns)}.`,
  );
}

export function layoutOf(sample: readonly SheetRow[], options: ImportOptions): Layout {
  const { header, firstRow } =
    findTableStart(sample, namedHeaders(options)) ??
    refuseFile(
      'No table of animals or weights was found. If it has headers of its own, name them with column.name, column.id and the like.',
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
  const { fields, animals } = shapeOf(columns, found, options);
  const used = [...Object.values(fields), ...animals];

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
  for (const column of ignored.filter((one) => !told.includes(one) && holdsFurtherWeights(one))) {
    const message =
      'These weights were left out. To read them, upload the file again with column.weight.';
    warnings.push(about(column, message));
  }
  return { header, firstRow, fields, animals, ignored, warnings };
}

/** Each field with the header of its column. An animal's own column is `weight.<name>`. */
export function columnsOf({ fields, animals }: Layout): Record<string, string> {
  return Object.fromEntries([
    ...Object.entries(fields).map(([field, { label }]) => [field, label] as const),
    ...animals.map(({ header, label }) => [`weight.${header.animalName}`, label] as const),
  ]);
}

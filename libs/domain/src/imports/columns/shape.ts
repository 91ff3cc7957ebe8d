import { looksLikeDate, writtenDate } from '../cells/date-cell.js';
import { refuseFile } from '../import-errors.js';
import {
  ANIMAL_COLUMNS,
  IDENTIFYING,
  WEIGHT_COLUMNS,
  type ImportField,
  type ImportOptions,
} from '../import-options.js';
import { listed, type FieldColumns } from './choose-columns.js';
import { Column } from './column.js';

/** Which columns hold what. A file is a list of animals, a log of weights, or both. */
export interface Shape {
  readonly fields: FieldColumns;
  /** In a log with a column for each animal, those columns. */
  readonly animals: readonly Column[];
  /** In a log with a column for each date, those columns. */
  readonly days: readonly Column[];
}

/** The columns whose cells are weights. */
export function weightsIn({ fields, animals, days }: Shape): readonly Column[] {
  return fields.weight ? [fields.weight] : [...animals, ...days];
}

function only(fields: FieldColumns, kept: readonly ImportField[]): FieldColumns {
  return Object.fromEntries(
    Object.entries(fields).filter(([field]) => kept.includes(field as ImportField)),
  );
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

/** Null unless the file is a log with a row for each animal and a column for each date. */
function withDatesAcross(
  columns: readonly Column[],
  found: FieldColumns,
  isOfOne: boolean,
): Shape | null {
  // Beside a column of dates, a header such as 45315 is an animal's number, and not a day's.
  const isDay = (text: string): boolean =>
    found.measuredOn ? looksLikeDate(text) : writtenDate(text)?.day !== undefined;
  const days = columns.filter(({ header }) => isDay(header.subject));
  if (!days.some(({ holdsWeights }) => holdsWeights) || (found.weight && found.measuredOn))
    return null;

  const fields = only(found, isOfOne ? ['id', 'name', 'unit'] : [...ANIMAL_COLUMNS, 'unit']);
  if (!IDENTIFYING.some((field) => fields[field])) {
    // The corner above the names is often left empty. In one animal's log, they show a second.
    const labels = columns.find((column) => !days.includes(column) && !column.holdsWeights);
    if (labels && (isOfOne || labels.header.text === '')) fields.name = labels;
    else if (!isOfOne) refuseUnnamed(columns);
  }
  return { fields, animals: [], days };
}

export function refuseOwnerless(): never {
  return refuseFile(
    'The file holds dates and weights, but does not say whose. Set animalId, or name the column with column.name or column.id.',
    'animalId',
  );
}

function refuseUnnamed(columns: readonly Column[], alsoWanted = ''): never {
  return refuseFile(
    `No column names an animal. Say which does with column.name or column.id${alsoWanted}. The file's columns are: ${listed(columns)}.`,
    'column',
  );
}

export function shapeOf(
  columns: readonly Column[],
  found: FieldColumns,
  { animalId }: ImportOptions,
): Shape {
  const dated = withDatesAcross(columns, found, animalId !== undefined);
  if (dated) return dated;

  const weights = weightColumns(columns, found);
  const log = only(found, WEIGHT_COLUMNS);
  if (animalId !== undefined) {
    const [weight = found.weight, another] = weights.filter((column) => !column.isEmpty);
    if (!weight || another || !found.measuredOn) {
      refuseFile(
        `With animalId, the file needs one column of dates and one of weights. Name them with column.measuredOn and column.weight. Its columns are: ${listed(columns)}.`,
        'column',
      );
    }
    return { fields: { ...only(found, ['id', 'name']), ...log, weight }, animals: [], days: [] };
  }

  const animals = weights.filter(({ header }) => header.subject !== '');
  if (animals.some((column) => !column.isEmpty)) return { fields: log, animals, days: [] };
  if (IDENTIFYING.some((field) => found[field]) || found.species || found.breed) {
    const hasWeighings = found.weight && found.measuredOn;
    return { fields: hasWeighings ? found : only(found, ANIMAL_COLUMNS), animals: [], days: [] };
  }
  if (found.measuredOn && (found.weight ?? weights[0])) refuseOwnerless();
  return refuseUnnamed(
    columns,
    found.weight && ', and which holds the dates of the weights with column.measuredOn',
  );
}

import type { Species } from '../animals/animal-details.js';
import type { WeightUnit } from '../weights/weight.js';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** The options that a file may fail for want of. `column` is any of `column.<field>`. */
export const MISSING_OPTIONS = [
  'dateOrder',
  'decimalMark',
  'species',
  'weightUnit',
  'animalId',
  'sheet',
  'column',
] as const;
export type MissingOption = (typeof MISSING_OPTIONS)[number];

export const SOURCE_MAX_LENGTH = 50;

export const ANIMAL_COLUMNS = [
  'id',
  'reference',
  'name',
  'species',
  'speciesDetail',
  'breed',
  'colour',
  'sex',
  'neutered',
  'dateOfBirth',
  'dateOfBirthEstimated',
  'dateOfDeath',
  'microchip',
  'temperament',
  'nicknames',
] as const;
/** Any one of these tells an animal from the others. */
export const IDENTIFYING = ['id', 'reference', 'name', 'microchip'] as const;

export const WEIGHT_COLUMNS = ['measuredOn', 'time', 'weight', 'unit', 'note'] as const;

/** What a column of a file can be. */
export const IMPORT_FIELDS = [...ANIMAL_COLUMNS, ...WEIGHT_COLUMNS] as const;
export type ImportField = (typeof IMPORT_FIELDS)[number];

/** What the person says about a file. */
export interface ImportOptions {
  readonly dryRun?: boolean;
  readonly strict?: boolean;
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  readonly species?: Species;
  readonly weightUnit?: WeightUnit;
  readonly animalId?: string;
  readonly source?: string;
  readonly sheet?: string;
  /** The header of each field's column. An empty one means that no column is this field. */
  readonly columns?: Partial<Record<ImportField, string>>;
}

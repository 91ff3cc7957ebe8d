import type { Species } from '#domain/animals/animal-details';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  IMPORT_FIELDS,
  SOURCE_MAX_LENGTH,
  type DateOrder,
  type DecimalMark,
  type ImportField,
  type ImportOptions,
} from '#domain/imports/import-options';
import type { WeightUnit } from '#domain/weights/weight';
import { species } from '../animals/animal-fields.js';
import { Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { weightUnit } from '../weights/weight-fields.js';

export class ImportOptionFields {
  @Optional(is.boolean, { description: 'Gives the same report, and stores nothing.' })
  readonly dryRun?: boolean;

  @Optional(is.boolean, { description: 'Any warning fails the import, and nothing is stored.' })
  readonly strict?: boolean;

  @Optional(is.oneOf('DateOrder', DATE_ORDERS), { description: 'How to read 03/04/2020.' })
  readonly dateOrder?: DateOrder;

  @Optional(is.oneOf('DecimalMark', DECIMAL_MARKS), { description: 'How to read 1,250 or 1.250.' })
  readonly decimalMark?: DecimalMark;

  @Optional(species, { description: 'For new animals whose species the file does not give.' })
  readonly species?: Species;

  @Optional(weightUnit, { description: 'For weights whose unit the file does not give.' })
  readonly weightUnit?: WeightUnit;

  @Optional(is.id, { description: "The file is this animal's weight log." })
  readonly animalId?: string;

  @Optional(is.text(SOURCE_MAX_LENGTH), {
    description: "Whose ids these are, so that two shelters' number 17 stay two animals.",
  })
  readonly source?: string;

  @Optional(is.name, { description: "A workbook's sheet. Unless set: the first with a table." })
  readonly sheet?: string;
}

for (const field of IMPORT_FIELDS) {
  const description = `The header or the letter of the column that holds \`${field}\`. Empty for none.`;
  Optional(is.rawText(200), { description })(ImportOptionFields.prototype, `column.${field}`);
}

export function optionsOf(fields: ImportOptionFields): ImportOptions {
  const columns: Partial<Record<ImportField, string>> = {};
  for (const field of IMPORT_FIELDS) {
    const header = Reflect.get(fields, `column.${field}`) as string | undefined;
    if (header !== undefined) columns[field] = header.trim();
  }
  const { dryRun, strict, dateOrder, decimalMark, species, weightUnit, animalId, sheet } = fields;
  const source = fields.source?.trim();
  return {
    dryRun,
    strict,
    dateOrder,
    decimalMark,
    species,
    weightUnit,
    animalId,
    source,
    sheet,
    columns,
  };
}

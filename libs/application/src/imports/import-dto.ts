import { Import, IMPORT_STATUSES, type ImportStatus } from '#domain/imports/import';
import { MISSING_OPTIONS, type MissingOption } from '#domain/imports/import-options';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { mapping } from '../mapping/mapping.js';
import { ResourceDto } from '../mapping/resource-dto.js';

const count = (description: string, example: number): PropertyDecorator =>
  Field(is.integer(), { description, example });

export class ImportDto extends ResourceDto {
  @Field(is.id) readonly accountId!: string;
  @Field(is.oneOf('ImportStatus', IMPORT_STATUSES), { example: 'done' })
  readonly status!: ImportStatus;

  @Field(is.boolean, { description: 'If so, the counts say what a real run would do.' })
  readonly dryRun!: boolean;

  @Nullable(is.integer(), { description: 'Null until the file has been read once.', example: 120 })
  readonly rowsTotal!: number | null;

  @count('Starts again from 0 when a file has been checked and is then stored.', 120)
  readonly rowsDone!: number;

  @count('Animals that were not in the account.', 112) readonly animalsCreated!: number;
  @count('Animals that were there before, and have changed.', 7) readonly animalsUpdated!: number;
  @count('Weights that were not stored yet.', 0) readonly weightsCreated!: number;
  @count('Rows of which nothing could be used.', 1) readonly rowsSkipped!: number;
  @count('The first 10,000 can be listed.', 1) readonly warningCount!: number;

  @Field(is.mapOf(is.string), {
    description:
      "Each field, with the header of its column. An animal's own is `weight.<name>`, and a date's `weight.<date>`.",
    example: { id: 'Animal ID', name: 'Name', species: 'Type' },
  })
  readonly columns!: Readonly<Record<string, string>>;

  @Field(is.listOf(is.string), { example: ['Kennel'] })
  readonly ignoredColumns!: readonly string[];

  @Nullable(is.string, {
    description: 'Why it failed, and which option would help.',
    example: null,
  })
  readonly error!: string | null;

  @Nullable(is.oneOf('ImportOption', MISSING_OPTIONS), {
    description:
      'The option to ask the user for, if it failed for want of one. `column` is any `column.<field>`.',
  })
  readonly missingOption!: MissingOption | null;
}

export const toImportDto = mapping(Import, ImportDto, {
  dryRun: ({ options }) => options.dryRun ?? false,
});

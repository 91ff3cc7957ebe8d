import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export class ImportWarningDto {
  @Field(is.integer(), { description: 'As a spreadsheet shows it.', example: 17 })
  readonly row!: number;

  @Nullable(is.string, { description: 'Its header. Null for a whole row.', example: 'Born' })
  readonly column!: string | null;

  @Nullable(is.string, { description: 'At most its first 200 characters.', example: '2919' })
  readonly value!: string | null;

  @Field(is.string, { example: 'This value must not be in the future. It was left out.' })
  readonly message!: string;
}

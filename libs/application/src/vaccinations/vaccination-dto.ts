import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { RecordWith } from '../records/record-dto.js';
import { VaccinationFields } from './vaccination-fields.js';

export class VaccinationDto extends RecordWith(VaccinationFields) {
  @Field(is.boolean, {
    description: 'A later one has the same name, so this one no longer falls due.',
    example: false,
  })
  readonly superseded!: boolean;
}

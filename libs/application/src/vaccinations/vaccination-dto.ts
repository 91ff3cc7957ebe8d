import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { RecordWith } from '../records/record-dto.js';
import { VaccinationFields } from './vaccination-fields.js';

export class VaccinationDto extends RecordWith(VaccinationFields) {
  @Nullable(is.date, {
    description: 'When the booster is due: as it was given, or worked out from `validFor`.',
    example: '2026-03-14',
  })
  override readonly nextDueOn!: string | null;

  @Field(is.boolean, {
    description: 'A later one has the same name, so this one no longer falls due.',
    example: false,
  })
  readonly superseded!: boolean;
}

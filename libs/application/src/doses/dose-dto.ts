import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { RecordWith } from '../records/record-dto.js';
import { DoseFields } from './dose-fields.js';

export class DoseRecorderDto {
  @Field(is.id) readonly id!: string;
  @Field(is.string, { example: 'Kim' }) readonly name!: string;
}

export class DoseDto extends RecordWith(DoseFields) {
  @Field(is.id) readonly medicationId!: string;

  @Field(is.string, { description: "The medication's `dose` at the time.", example: '1 tablet' })
  readonly amount!: string;

  @Field(is.boolean, { description: 'True if it fills no slot.', example: false })
  readonly asNeeded!: boolean;

  @Nullable(is.object(DoseRecorderDto), {
    description: 'Who recorded it, at `createdAt`. Null once that user has been erased.',
  })
  readonly recordedBy!: DoseRecorderDto | null;
}

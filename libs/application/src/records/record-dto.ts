import type { Shape } from '../fields/field-kind.js';
import { declareField, Field, fieldsOf } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { ResourceDto } from '../mapping/resource-dto.js';

export class RecordDto extends ResourceDto {
  @Field(is.id) readonly animalId!: string;
}

/** A base for the DTO of a record that shows each field it was given, null where it is unknown. */
export function RecordWith<F extends object>(shape: Shape<F>): Shape<RecordDto & Required<F>> {
  class WithFields extends RecordDto {}
  for (const [name, field] of fieldsOf(shape)) {
    declareField(WithFields, name, { ...field, optional: false });
  }
  return WithFields as Shape<RecordDto & Required<F>>;
}

import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { ResourceDto } from '../mapping/resource-dto.js';

export class RecordDto extends ResourceDto {
  @Field(is.id) readonly animalId!: string;
}

import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

/** What every stored resource shows. */
export class ResourceDto {
  @Field(is.id) readonly id!: string;

  @Field(is.integer(), { description: 'Rises whenever one of its own fields changes.', example: 1 })
  readonly version!: number;

  @Field(is.instant) readonly createdAt!: string;
  @Field(is.instant) readonly updatedAt!: string;
}

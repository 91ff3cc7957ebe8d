import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export class HealthDto {
  @Field(is.oneOf('HealthStatus', ['ok'])) readonly status!: 'ok';
}

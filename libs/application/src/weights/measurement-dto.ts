import type { WeightUnit } from '#domain/weights/weight';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { weightUnit } from './weight-fields.js';

/** A weight in brief, as an animal and a trend show it. */
export class MeasurementDto {
  @Field(is.id) readonly id!: string;
  @Field(is.number(), { example: 4.2 }) readonly value!: number;
  @Field(weightUnit) readonly unit!: WeightUnit;
  @Field(is.number(), { example: 4200 }) readonly grams!: number;
  @Field(is.date) readonly measuredOn!: string;
  @Nullable(is.timeOfDay, { example: '07:30' }) readonly time!: string | null;
}

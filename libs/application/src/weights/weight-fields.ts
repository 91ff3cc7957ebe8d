import {
  WEIGHT_MAX_GRAMS,
  WEIGHT_MIN_VALUE,
  WEIGHT_UNITS,
  type WeightUnit,
} from '#domain/weights/weight';
import { Clearable, Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export const weightUnit = is.oneOf('WeightUnit', WEIGHT_UNITS);

export class WeightFields {
  @Field(is.number({ minimum: WEIGHT_MIN_VALUE, maximum: WEIGHT_MAX_GRAMS }), {
    description: 'In `unit`. It may come to at most 10,000 kg.',
    example: 4.2,
  })
  readonly value!: number;

  @Field(weightUnit, { example: 'kg' }) readonly unit!: WeightUnit;
  @Field(is.date, { description: 'Not in the future.', example: '2025-03-14' })
  readonly measuredOn!: string;
  @Clearable(is.timeOfDay) readonly time?: string | null;
  @Clearable(is.note, { example: 'Before breakfast' }) readonly note?: string | null;
}

import { TIME_UNITS, type TimeUnit } from '#domain/time/calendar-date';
import { INTERVAL_MAX_COUNT } from '#domain/time/interval';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

class IntervalFields {
  @Field(is.integer({ minimum: 1, maximum: INTERVAL_MAX_COUNT }), { example: 1 })
  readonly count!: number;

  @Field(is.oneOf('TimeUnit', TIME_UNITS)) readonly unit!: TimeUnit;
}

export const interval = is.object(IntervalFields);

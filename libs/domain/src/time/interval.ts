import { oneOf, wholeNumber, type Rule } from '../kernel/rule.js';
import { TIME_UNITS, type TimeUnit } from './calendar-date.js';

export const INTERVAL_MAX_COUNT = 1000;

/** A stretch of the calendar, such as three weeks. */
export interface Interval {
  readonly count: number;
  readonly unit: TimeUnit;
}

export const Interval: Rule<Interval> = {
  parse: ({ count, unit }, field) => ({
    value: {
      count: wholeNumber(1, INTERVAL_MAX_COUNT).parse(count, `${field}.count`).value,
      unit: oneOf(TIME_UNITS).parse(unit, `${field}.unit`).value,
    },
  }),
};

import { refuse } from '../kernel/rule.js';

export const TIME_OF_DAY_FORMAT = /^([01]\d|2[0-3]):[0-5]\d$/;

/** A time on the wall clock, in the account's zone. */
export class TimeOfDay {
  private constructor(readonly value: string) {}

  static parse(raw: string, field = 'time'): TimeOfDay {
    if (!TIME_OF_DAY_FORMAT.test(raw)) refuse(field, 'must be a time of day, as HH:mm');
    return new TimeOfDay(raw);
  }
}

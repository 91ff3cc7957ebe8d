import { DateTime, IANAZone } from 'luxon';
import { refuse } from '../kernel/rule.js';
import { CalendarDate } from './calendar-date.js';

export const TIME_ZONE_MAX_LENGTH = 64;

export class TimeZone {
  static readonly UTC = new TimeZone('UTC');

  private constructor(readonly value: string) {}

  static parse(raw: string, field = 'timeZone'): TimeZone {
    // Newer runtimes take an offset for a zone, but an offset knows nothing of clock changes.
    const isName = raw.length <= TIME_ZONE_MAX_LENGTH && /^[a-z]/i.test(raw);
    if (!isName || !IANAZone.isValidZone(raw)) {
      refuse(field, 'must be an IANA time zone, such as Europe/London');
    }
    return new TimeZone(raw);
  }

  /** For a name that was checked before it was stored: checking one is slow. */
  static restore(value: string): TimeZone {
    return new TimeZone(value);
  }

  dateAt(instant: Date): CalendarDate {
    return CalendarDate.of(DateTime.fromJSDate(instant, { zone: this.value }));
  }
}

import { refuse } from '../kernel/rule.js';
import { CalendarDate } from './calendar-date.js';

const FORMAT = /^\d{4}(-\d{2}(-\d{2})?)?$/;

export interface Age {
  readonly years: number;
  /** Null when only the year of birth is known. */
  readonly months: number | null;
}

/** A date known to the year, the month or the day. It is kept as given: no day is invented. */
export class PartialDate {
  private constructor(
    readonly value: string,
    /** The first day that it could mean. */
    readonly earliest: CalendarDate,
  ) {}

  static parse(raw: string, field = 'date'): PartialDate {
    if (!FORMAT.test(raw)) refuse(field, 'must be a date, as YYYY, YYYY-MM or YYYY-MM-DD');
    const firstDay = raw + '-01-01'.slice(raw.length - 'YYYY'.length);
    return new PartialDate(raw, CalendarDate.parse(firstDay, field));
  }

  ageOn(date: CalendarDate): Age {
    const { year, month, day } = this.earliest;
    if (this.value.length === 'YYYY'.length) {
      return { years: Math.max(0, date.year - year), months: null };
    }
    const unfinishedMonth = date.day < day ? 1 : 0;
    const months = Math.max(0, (date.year - year) * 12 + date.month - month - unfinishedMonth);
    return { years: Math.floor(months / 12), months: months % 12 };
  }
}

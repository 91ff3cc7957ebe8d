import { DateTime } from 'luxon';
import { refuse } from '../kernel/rule.js';

export const EARLIEST_YEAR = 1800;
export const TIME_UNITS = ['day', 'week', 'month', 'year'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];

const FORMAT = /^(\d{4})-(\d{2})-(\d{2})$/;

function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** A day on the calendar. It has no time and no zone, so it never shifts. */
export class CalendarDate {
  private constructor(
    readonly value: string,
    readonly year: number,
    readonly month: number,
    readonly day: number,
  ) {}

  static parse(raw: string, field = 'date'): CalendarDate {
    const parts = FORMAT.exec(raw) ?? refuse(field, 'must be a date, as YYYY-MM-DD');
    const [year, month, day] = [Number(parts[1]), Number(parts[2]), Number(parts[3])];
    if (year < EARLIEST_YEAR) refuse(field, `must not be before ${EARLIEST_YEAR}`);
    if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) {
      refuse(field, 'must be a day that exists');
    }
    return new CalendarDate(raw, year, month, day);
  }

  static of({ year, month, day }: Pick<CalendarDate, 'year' | 'month' | 'day'>): CalendarDate {
    const value = `${year}-${String(month).padStart(2, '0')}-${String(day).padStart(2, '0')}`;
    return new CalendarDate(value, year, month, day);
  }

  isAfter(other: CalendarDate): boolean {
    return (this.year - other.year || this.month - other.month || this.day - other.day) > 0;
  }

  /** A month after 31 January is the last day of February. */
  plus(count: number, unit: TimeUnit): CalendarDate {
    return CalendarDate.of(DateTime.utc(this.year, this.month, this.day).plus({ [unit]: count }));
  }
}

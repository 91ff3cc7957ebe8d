import { refuse } from '../kernel/rule.js';
import { DAY_MS } from './durations.js';

const EARLIEST_YEAR = 1800;
export const TIME_UNITS = ['day', 'week', 'month', 'year'] as const;
export type TimeUnit = (typeof TIME_UNITS)[number];
export const WEEKDAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;
export type Weekday = (typeof WEEKDAYS)[number];

const FORMAT = /^\d{4}-\d{2}-\d{2}$/;

/** Without making a substring: a list works out an age for each of its rows. */
function twoDigitsAt(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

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
    if (!FORMAT.test(raw)) refuse(field, 'must be a date, as YYYY-MM-DD');
    const year = twoDigitsAt(raw, 0) * 100 + twoDigitsAt(raw, 2);
    const [month, day] = [twoDigitsAt(raw, 5), twoDigitsAt(raw, 8)];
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

  /** The date in UTC, `ms` after the start of 1970. */
  static atUtc(ms: number): CalendarDate {
    const utc = new Date(ms);
    return CalendarDate.of({
      year: utc.getUTCFullYear(),
      month: utc.getUTCMonth() + 1,
      day: utc.getUTCDate(),
    });
  }

  /** Days since 1 January 1970. */
  get epochDay(): number {
    return Date.UTC(this.year, this.month - 1, this.day) / DAY_MS;
  }

  get weekday(): Weekday {
    // Day 0 was a Thursday.
    return WEEKDAYS.at((this.epochDay + 3) % 7) as Weekday;
  }

  isAfter(other: CalendarDate): boolean {
    return (this.year - other.year || this.month - other.month || this.day - other.day) > 0;
  }

  /** A month after 31 January is the last day of February. */
  plus(count: number, unit: TimeUnit): CalendarDate {
    // Plain arithmetic, because an agenda does this for every slot.
    if (unit === 'day' || unit === 'week') {
      return CalendarDate.atUtc((this.epochDay + (unit === 'week' ? 7 * count : count)) * DAY_MS);
    }
    const months = this.year * 12 + this.month - 1 + (unit === 'year' ? 12 * count : count);
    const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
    return CalendarDate.of({ year, month, day: Math.min(this.day, daysInMonth(year, month)) });
  }
}

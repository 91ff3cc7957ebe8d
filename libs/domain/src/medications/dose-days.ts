import type { CalendarDate } from '../time/calendar-date.js';
import type { Interval } from '../time/interval.js';

/** The days on which a medication is taken, numbered from 0. No look-up walks from the start. */
export interface DoseDays {
  at(index: number): CalendarDate;
  countBefore(date: CalendarDate): number;
}

/** Each day is reckoned from the start, so a short month does not pull the later ones forward. */
export function repeatingDays(start: CalendarDate, { count, unit }: Interval): DoseDays {
  const at = (index: number): CalendarDate => start.plus(index * count, unit);
  return {
    at,
    countBefore(date) {
      if (!date.isAfter(start)) return 0;
      const days = date.epochDay - start.epochDay;
      const months = (date.year - start.year) * 12 + date.month - start.month;
      const elapsed = { day: days, week: days / 7, month: months, year: months / 12 }[unit];
      const index = Math.floor(elapsed / count);
      return date.isAfter(at(index)) ? index + 1 : index;
    },
  };
}

/** `offsets` are days after the start, in rising order. */
export function listedDays(start: CalendarDate, offsets: readonly number[]): DoseDays {
  return {
    at: (index) => start.plus(offsets[index] ?? 0, 'day'),
    countBefore: (date) => offsets.filter((days) => start.epochDay + days < date.epochDay).length,
  };
}

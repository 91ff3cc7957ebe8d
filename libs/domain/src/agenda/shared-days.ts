import type { CalendarDate } from '../time/calendar-date.js';
import { TimeZone } from '../time/time-zone.js';
import type { Source } from './agenda-item.js';
import type { Days } from './agenda-range.js';

function dayAt({ timeZone }: Source, ms: number): CalendarDate {
  return TimeZone.restore(timeZone).dateAt(new Date(ms));
}

/** The day on which a share began, in the animal's zone. Earlier care was not the sitter's. */
export function firstSharedDay(source: Source): CalendarDate | null {
  return source.sharedFrom ? dayAt(source, Date.parse(source.sharedFrom)) : null;
}

/** The days, cut down to those that the window of the source's share touches. */
export function sharedDays(source: Source, days: Days): Days {
  if (!source.sharedFrom && !source.sharedUntil) return days;
  const from = firstSharedDay(source);
  // A share that ends at midnight does not touch the day that begins then.
  const until = source.sharedUntil ? dayAt(source, Date.parse(source.sharedUntil) - 1) : null;
  return {
    today: days.today,
    first: from?.isAfter(days.first) ? from : days.first,
    last: until && days.last.isAfter(until) ? until : days.last,
  };
}

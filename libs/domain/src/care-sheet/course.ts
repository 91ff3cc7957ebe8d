import { Schedule, type ScheduleTerms, type Slot } from '../medications/schedule.js';
import type { CalendarDate } from '../time/calendar-date.js';

const DAYS_SHOWN_AHEAD = 3;

/** A time of day with the dates of its next dose and, if the course ends, of its last. */
export interface TimeAhead {
  readonly time: string;
  readonly next: string;
  readonly last: string | null;
}

/** What someone who takes over today must know of a medication's schedule. */
export interface Course {
  /** A sheet is printed before a trip, so it also tells of a course that is still to begin. */
  readonly hasBegun: boolean;
  readonly isDaily: boolean;
  /** The next few days that have a dose, from today on. */
  readonly nextDays: readonly string[];
  /** A counted course can end part-way through a day, so each time has its own end. */
  readonly timesAhead: readonly TimeAhead[];
  /** Null if it has no end or no plan. */
  readonly lastDose: Slot | null;
}

function firstOf(slots: Iterable<Slot>, count: number): Slot[] {
  const taken: Slot[] = [];
  for (const slot of slots) if (taken.push(slot) >= count) break;
  return taken;
}

/** Null once it is past its last day. */
export function courseOn(today: CalendarDate, terms: ScheduleTerms): Course | null {
  const schedule = new Schedule(terms);
  const { lastDay } = schedule;
  if (lastDay !== null && lastDay < today.value) return null;

  const { times, every } = terms;
  const end = schedule.slotAt(schedule.length - 1)?.date ?? today;
  const coming = firstOf(schedule.between(today, end), DAYS_SHOWN_AHEAD * times.length);
  const closing = lastDay === null ? [] : firstOf(schedule.backFrom(end), times.length);
  return {
    hasBegun: terms.startsOn <= today.value,
    isDaily: every?.unit === 'day' && every.count === 1,
    nextDays: [...new Set(coming.map(({ date }) => date.value))],
    timesAhead: coming.slice(0, times.length).map(({ date, time }) => ({
      time,
      next: date.value,
      last: closing.find((slot) => slot.time === time)?.date.value ?? null,
    })),
    lastDose: closing[0] ?? null,
  };
}

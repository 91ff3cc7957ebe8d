import { CalendarDate } from '../time/calendar-date.js';
import type { Interval } from '../time/interval.js';
import { listedDays, repeatingDays, type DoseDays } from './dose-days.js';

export interface ScheduleTerms {
  startsOn: string;
  /** In rising order. Empty when it is given as needed. */
  times: readonly string[];
  every: Interval | null;
  onDays: readonly number[] | null;
  endsOn: string | null;
  totalDoses: number | null;
}

/** A moment at which a dose is planned, on the wall clock. A clock change cannot rename it. */
export interface Slot {
  readonly date: CalendarDate;
  readonly time: string;
}

const END_OF_CALENDAR = CalendarDate.parse('9999-12-31');

/** A medication's slots, numbered from 0 and found by arithmetic. None is ever stored ahead. */
export class Schedule {
  /** How many slots there are in all. */
  readonly length: number;
  private readonly days: DoseDays;

  constructor(private readonly terms: ScheduleTerms) {
    const { startsOn, times, every, onDays, endsOn, totalDoses } = terms;
    const start = CalendarDate.parse(startsOn);
    const end = endsOn === null ? END_OF_CALENDAR : CalendarDate.parse(endsOn);
    this.days = every ? repeatingDays(start, every) : listedDays(start, onDays ?? []);
    const untilEnd = this.days.countBefore(end.plus(1, 'day')) * times.length;
    this.length = Math.min(untilEnd, totalDoses ?? Infinity);
  }

  /** The last day of the course, or null if it has no end. */
  get lastDay(): string | null {
    const { endsOn, totalDoses, onDays } = this.terms;
    const isCounted = totalDoses !== null || onDays !== null;
    return (isCounted ? this.slotAt(this.length - 1)?.date.value : null) ?? endsOn;
  }

  slotAt(index: number): Slot | null {
    const { times } = this.terms;
    const time = times[index % times.length];
    if (time === undefined || index < 0 || index >= this.length) return null;
    return { date: this.days.at(Math.floor(index / times.length)), time };
  }

  has({ date, time }: Slot): boolean {
    const first = this.countBefore(date);
    const position = this.terms.times.indexOf(time);
    return position >= 0 && this.slotAt(first + position)?.date.value === date.value;
  }

  /** In order, with both dates included. Each is worked out only when it is asked for. */
  *between(from: CalendarDate, to: CalendarDate): Generator<Slot> {
    for (let index = this.countBefore(from); ; index++) {
      const slot = this.slotAt(index);
      if (!slot || slot.date.isAfter(to)) return;
      yield slot;
    }
  }

  /** From the last slot of that date, or before it, back towards the first. */
  *backFrom(date: CalendarDate): Generator<Slot> {
    for (let index = this.countBefore(date.plus(1, 'day')) - 1; ; index--) {
      const slot = this.slotAt(index);
      if (!slot) return;
      yield slot;
    }
  }

  private countBefore(date: CalendarDate): number {
    return Math.min(this.days.countBefore(date) * this.terms.times.length, this.length);
  }
}

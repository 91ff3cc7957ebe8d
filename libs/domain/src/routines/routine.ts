import type { Animal } from '../animals/animal.js';
import { Entity } from '../kernel/entity.js';
import { checked, oneOf, refuse, type Rules } from '../kernel/rule.js';
import type { RecordState } from '../records/record-state.js';
import { Note } from '../text/free-text.js';
import { Name } from '../text/name.js';
import { WEEKDAYS, type CalendarDate, type Weekday } from '../time/calendar-date.js';
import { TimeOfDay } from '../time/time-of-day.js';

export interface RoutineDetails {
  title: string;
  time: string;
  /** Null means every day. */
  weekdays?: readonly Weekday[] | null;
  notes?: string | null;
}

export type RoutineState = RecordState & Required<RoutineDetails>;

const RULES: Rules<RoutineDetails> = {
  title: Name,
  time: TimeOfDay,
  weekdays: {
    parse(days, field) {
      if (days.length === 0) refuse(field, 'must name a day, or be null for every day');
      for (const day of days) oneOf(WEEKDAYS).parse(day, field);
      return { value: WEEKDAYS.filter((day) => days.includes(day)) };
    },
  },
  notes: Note,
};

export function happensOn(
  { weekdays }: Pick<RoutineState, 'weekdays'>,
  date: CalendarDate,
): boolean {
  return weekdays?.includes(date.weekday) ?? true;
}

/** Something that happens at a set time, such as a feed or a walk. Nobody ticks it off. */
export class Routine extends Entity<RoutineState> {
  static add(id: string, animal: Animal, details: RoutineDetails): Routine {
    return new Routine({
      id,
      ...animal.keys,
      weekdays: null,
      notes: null,
      ...checked(RULES, details),
    });
  }

  change(changes: Partial<RoutineDetails>): void {
    this.apply(checked(RULES, changes));
  }
}

import type { Animal } from '../animals/animal.js';
import { Entity } from '../kernel/entity.js';
import { asGiven, checked, type Rules } from '../kernel/rule.js';
import type { RecordState } from '../records/record-state.js';
import { freeText, Note } from '../text/free-text.js';
import { Name } from '../text/name.js';
import { CalendarDate } from '../time/calendar-date.js';
import { TimeOfDay } from '../time/time-of-day.js';

export const REASON_MAX_LENGTH = 200;

export interface VisitDetails {
  date: string;
  time?: string | null;
  reason: string;
  vet?: string | null;
  notes?: string | null;
  completed?: boolean;
}

export type VisitState = RecordState & Required<VisitDetails>;

const RULES: Rules<VisitDetails> = {
  date: CalendarDate,
  time: TimeOfDay,
  reason: freeText(REASON_MAX_LENGTH),
  vet: Name,
  notes: Note,
  completed: asGiven,
};

const DEFAULTS = { time: null, vet: null, notes: null, completed: false };

/** A visit to the vet, past or planned. Its date passing does not complete it: a person does. */
export class Visit extends Entity<VisitState> {
  static add(id: string, animal: Animal, details: VisitDetails): Visit {
    return new Visit({ id, ...animal.keys, ...DEFAULTS, ...checked(RULES, details) });
  }

  change(changes: Partial<VisitDetails>): void {
    this.apply(checked(RULES, changes));
  }
}

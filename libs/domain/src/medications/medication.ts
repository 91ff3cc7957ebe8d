import type { Animal } from '../animals/animal.js';
import { Entity } from '../kernel/entity.js';
import { DomainError, type Problem } from '../kernel/problem.js';
import { asGiven, checked, risingListOf, wholeNumber, type Rules } from '../kernel/rule.js';
import type { RecordState } from '../records/record-state.js';
import { Note } from '../text/free-text.js';
import { Name } from '../text/name.js';
import { CalendarDate } from '../time/calendar-date.js';
import { Interval } from '../time/interval.js';
import { TimeOfDay } from '../time/time-of-day.js';
import { MedicationErrors } from './medication-errors.js';
import { Schedule, type ScheduleTerms } from './schedule.js';

export const MAX_TIMES_A_DAY = 24;
export const MAX_LISTED_DAYS = 366;
export const MAX_DAY_OFFSET = 3660;
export const MAX_TOTAL_DOSES = 10_000;

export interface MedicationDetails {
  name: string;
  dose: string;
  instructions?: string | null;
  startsOn: string;
  times?: readonly string[] | null;
  every?: Interval | null;
  onDays?: readonly number[] | null;
  asNeeded?: boolean;
  endsOn?: string | null;
  totalDoses?: number | null;
}

export interface MedicationState extends RecordState, ScheduleTerms {
  name: string;
  dose: string;
  instructions: string | null;
  asNeeded: boolean;
}

const RULES: Rules<MedicationDetails> = {
  name: Name,
  dose: Name,
  instructions: Note,
  startsOn: CalendarDate,
  times: risingListOf(TimeOfDay, MAX_TIMES_A_DAY),
  every: Interval,
  onDays: risingListOf(wholeNumber(0, MAX_DAY_OFFSET), MAX_LISTED_DAYS),
  asNeeded: asGiven,
  endsOn: CalendarDate,
  totalDoses: wholeNumber(1, MAX_TOTAL_DOSES),
};

const UNPLANNED = { times: [], every: null, onDays: null, endsOn: null, totalDoses: null };

function faultOf(medication: MedicationState): Problem | null {
  const { asNeeded, times, every, onDays, startsOn, endsOn, totalDoses } = medication;
  if (endsOn !== null && endsOn < startsOn) return MedicationErrors.endsBeforeStart;
  if (asNeeded) {
    const isPlanned = times.length > 0 || (every ?? onDays ?? totalDoses) !== null;
    return isPlanned ? MedicationErrors.plannedAndAsNeeded : null;
  }
  if (times.length === 0) return MedicationErrors.noTimes;
  if (every && onDays) return MedicationErrors.twoRhythms;
  if (!every && !onDays?.length) return MedicationErrors.noRhythm;
  return endsOn !== null && totalDoses !== null ? MedicationErrors.twoEnds : null;
}

export class Medication extends Entity<MedicationState> {
  static add(id: string, animal: Animal, details: MedicationDetails): Medication {
    const { name, dose, startsOn } = details;
    const state = { name, dose, startsOn, instructions: null, asNeeded: false, ...UNPLANNED };
    const medication = new Medication({ id, ...animal.keys, ...state });
    medication.change(details);
    return medication;
  }

  get schedule(): Schedule {
    return new Schedule(this.state);
  }

  /** Doses are records of their own, so those already given stay as they were. */
  change(changes: Partial<MedicationDetails>): void {
    const merged = { ...this.state, ...checked(RULES, changes) };
    const next = { ...merged, times: merged.times ?? [] };
    const fault = faultOf(next);
    if (fault) throw new DomainError(fault);
    this.apply(next);
  }
}

import { AccessErrors } from '../access/access-errors.js';
import { permits, type Role } from '../access/role.js';
import type { AboutAnimal } from '../animals/animal-events.js';
import { defineEvent } from '../kernel/domain-event.js';
import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import { checked, oneOf, type Rules } from '../kernel/rule.js';
import type { Medication } from '../medications/medication.js';
import type { RecordState } from '../records/record-state.js';
import { Note } from '../text/free-text.js';
import { CalendarDate } from '../time/calendar-date.js';
import { momentOf } from '../time/moment.js';
import { TimeOfDay } from '../time/time-of-day.js';
import { DoseErrors } from './dose-errors.js';

export const DOSE_OUTCOMES = ['given', 'skipped'] as const;
export type DoseOutcome = (typeof DOSE_OUTCOMES)[number];

export const DoseRecorded = defineEvent<AboutAnimal & { medicationId: string; doseId: string }>(
  'dose.recorded',
);

export interface DoseDetails {
  date: string;
  time: string;
  outcome: DoseOutcome;
  note?: string | null;
}

export interface DoseState extends RecordState, Required<DoseDetails> {
  medicationId: string;
  /** The medication's dose at the time, which a later change to it must not rewrite. */
  amount: string;
  asNeeded: boolean;
  recordedById: string;
}

const RULES: Rules<DoseDetails> = {
  date: CalendarDate,
  time: TimeOfDay,
  outcome: oneOf(DOSE_OUTCOMES),
  note: Note,
};

/** The slot that a dose fills, which no other dose of its medication may. */
export function slotOf(dose: Pick<DoseState, 'date' | 'time' | 'asNeeded'>): string | null {
  return dose.asNeeded ? null : momentOf(dose);
}

/** A dose is never edited: it is undone, and recorded again. */
export class Dose extends Entity<DoseState> {
  static record(
    id: string,
    medication: Medication,
    details: DoseDetails,
    recordedById: string,
    today: CalendarDate,
  ): Dose {
    const { date, time, outcome, note = null } = checked(RULES, details);
    const { accountId, animalId, dose: amount, asNeeded, startsOn, endsOn } = medication.snapshot();
    if (asNeeded) {
      if (date > today.value) throw new DomainError(DoseErrors.inFuture);
      if (date < startsOn || date > (endsOn ?? date))
        throw new DomainError(DoseErrors.outsideCourse);
    } else if (!medication.schedule.has({ date: CalendarDate.parse(date), time })) {
      throw new DomainError(DoseErrors.noSuchSlot);
    }

    const keys = { accountId, animalId, medicationId: medication.id };
    const dose = new Dose({
      id,
      ...keys,
      date,
      time,
      outcome,
      note,
      amount,
      asNeeded,
      recordedById,
    });
    dose.raise(DoseRecorded({ ...keys, doseId: id }));
    return dose;
  }

  get slot(): string | null {
    return slotOf(this.state);
  }

  /** A carer may take back their own slip, but not what others have recorded. */
  assertUndoableBy(userId: string, role: Role): void {
    if (userId !== this.state.recordedById && !permits(role, 'edit')) {
      throw new DomainError(AccessErrors.forbidden);
    }
  }
}

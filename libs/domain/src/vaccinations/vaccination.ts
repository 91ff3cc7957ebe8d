import type { Animal } from '../animals/animal.js';
import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import { checked, type Rules } from '../kernel/rule.js';
import type { RecordState } from '../records/record-state.js';
import { fold } from '../text/fold.js';
import { Name } from '../text/name.js';
import { CalendarDate } from '../time/calendar-date.js';
import { Interval } from '../time/interval.js';
import { VaccinationErrors } from './vaccination-errors.js';

export interface VaccinationDetails {
  name: string;
  givenOn: string;
  nextDueOn?: string | null;
  validFor?: Interval | null;
  batch?: string | null;
  /** When the vial expires. It says nothing about when a booster is due. */
  batchExpiresOn?: string | null;
  vet?: string | null;
}

export type VaccinationState = RecordState & Required<VaccinationDetails>;

const RULES: Rules<VaccinationDetails> = {
  name: Name,
  givenOn: CalendarDate,
  nextDueOn: CalendarDate,
  validFor: Interval,
  batch: Name,
  batchExpiresOn: CalendarDate,
  vet: Name,
};

const UNKNOWN = { nextDueOn: null, validFor: null, batch: null, batchExpiresOn: null, vet: null };

/** An animal's vaccinations with one vaccine form a series, in which only the latest falls due. */
export function vaccineOf({ name }: Pick<VaccinationDetails, 'name'>): string {
  return fold(name);
}

export class Vaccination extends Entity<VaccinationState> {
  static add(
    id: string,
    animal: Animal,
    details: VaccinationDetails,
    today: CalendarDate,
  ): Vaccination {
    const { name, givenOn } = details;
    const vaccination = new Vaccination({ id, ...animal.keys, name, givenOn, ...UNKNOWN });
    vaccination.change(details, today);
    return vaccination;
  }

  /** The due date is either stated or follows from `validFor`. Setting one replaces the other. */
  change(changes: Partial<VaccinationDetails>, today: CalendarDate): void {
    const setsDueDate = changes.nextDueOn !== undefined;
    const next = {
      ...this.state,
      ...(this.state.validFor && { nextDueOn: null }),
      ...(setsDueDate && { validFor: null }),
      ...checked(RULES, changes),
    };
    const given = CalendarDate.parse(next.givenOn);
    if (changes.givenOn && given.isAfter(today))
      throw new DomainError(VaccinationErrors.givenInFuture);

    if (next.validFor) {
      next.nextDueOn = given.plus(next.validFor.count, next.validFor.unit).value;
      if (changes.nextDueOn && changes.nextDueOn !== next.nextDueOn) {
        throw new DomainError(VaccinationErrors.twoDueDates);
      }
    }
    if (next.nextDueOn !== null && next.nextDueOn <= next.givenOn) {
      throw new DomainError(VaccinationErrors.dueTooEarly);
    }
    this.apply(next);
  }
}

import type { AboutAnimal } from '../animals/animal-events.js';
import type { Animal } from '../animals/animal.js';
import { defineEvent } from '../kernel/domain-event.js';
import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import { asGiven, checked, oneOf, type Rules } from '../kernel/rule.js';
import type { RecordState } from '../records/record-state.js';
import { Note } from '../text/free-text.js';
import { CalendarDate } from '../time/calendar-date.js';
import { TimeOfDay } from '../time/time-of-day.js';
import { WeightErrors } from './weight-errors.js';
import { Weight, WEIGHT_UNITS, type WeightUnit } from './weight.js';

export const WeightRecorded = defineEvent<AboutAnimal & { weightId: string }>('weight.recorded');

export interface Weighing {
  value: number;
  unit: WeightUnit;
  measuredOn: string;
  time?: string | null;
  note?: string | null;
}

export type WeightEntryState = RecordState & Required<Weighing>;

const RULES: Rules<Weighing> = {
  value: asGiven,
  unit: oneOf(WEIGHT_UNITS),
  measuredOn: CalendarDate,
  time: TimeOfDay,
  note: Note,
};

export class WeightEntry extends Entity<WeightEntryState> {
  static record(id: string, animal: Animal, weighing: Weighing, today: CalendarDate): WeightEntry {
    const { value, unit, measuredOn } = weighing;
    const { keys } = animal;
    const entry = new WeightEntry({ id, ...keys, value, unit, measuredOn, time: null, note: null });
    entry.correct(weighing, today);
    entry.raise(WeightRecorded({ weightId: id, ...keys }));
    return entry;
  }

  get weight(): Weight {
    return Weight.of(this.state.value, this.state.unit);
  }

  correct(changes: Partial<Weighing>, today: CalendarDate): void {
    const next = { ...this.state, ...checked(RULES, changes) };
    const { value, unit } = Weight.of(next.value, next.unit);
    if (changes.measuredOn && CalendarDate.parse(next.measuredOn).isAfter(today)) {
      throw new DomainError(WeightErrors.measuredInFuture);
    }
    this.apply({ ...next, value, unit });
  }
}

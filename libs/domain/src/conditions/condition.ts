import type { Animal } from '../animals/animal.js';
import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import { checked, oneOf, type Rules } from '../kernel/rule.js';
import type { RecordState } from '../records/record-state.js';
import { Note } from '../text/free-text.js';
import { Name } from '../text/name.js';
import { CalendarDate } from '../time/calendar-date.js';
import { PartialDate } from '../time/partial-date.js';
import { ConditionErrors } from './condition-errors.js';

export const CONDITION_KINDS = ['condition', 'allergy'] as const;
export type ConditionKind = (typeof CONDITION_KINDS)[number];

export interface ConditionDetails {
  kind: ConditionKind;
  name: string;
  since?: string | null;
  resolvedOn?: string | null;
  notes?: string | null;
}

export type ConditionState = RecordState & Required<ConditionDetails>;

const RULES: Rules<ConditionDetails> = {
  kind: oneOf(CONDITION_KINDS),
  name: Name,
  since: PartialDate,
  resolvedOn: CalendarDate,
  notes: Note,
};

const UNKNOWN = { since: null, resolvedOn: null, notes: null };

/** Whoever takes over must hear of it before anything else. */
export function isPresentAllergy({
  kind,
  resolvedOn,
}: Pick<ConditionState, 'kind' | 'resolvedOn'>): boolean {
  return kind === 'allergy' && resolvedOn === null;
}

export class Condition extends Entity<ConditionState> {
  static add(
    id: string,
    animal: Animal,
    details: ConditionDetails,
    today: CalendarDate,
  ): Condition {
    const { kind, name } = details;
    const condition = new Condition({ id, ...animal.keys, kind, name, ...UNKNOWN });
    condition.change(details, today);
    return condition;
  }

  change(changes: Partial<ConditionDetails>, today: CalendarDate): void {
    const next = { ...this.state, ...checked(RULES, changes) };
    const began = next.since === null ? null : PartialDate.parse(next.since).earliest;
    const resolved = next.resolvedOn === null ? null : CalendarDate.parse(next.resolvedOn);
    if (changes.since && began?.isAfter(today))
      throw new DomainError(ConditionErrors.beganInFuture);
    if (changes.resolvedOn && resolved?.isAfter(today)) {
      throw new DomainError(ConditionErrors.resolvedInFuture);
    }
    if (resolved && began?.isAfter(resolved))
      throw new DomainError(ConditionErrors.resolvedTooEarly);
    this.apply(next);
  }
}

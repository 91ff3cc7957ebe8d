import type { DoseOutcome } from '../doses/dose.js';
import type { ScheduleTerms } from '../medications/schedule.js';
import type { Weekday } from '../time/calendar-date.js';

export const AGENDA_KINDS = ['dose', 'vaccination', 'visit', 'routine'] as const;
export type AgendaKind = (typeof AGENDA_KINDS)[number];

export const AGENDA_STATUSES = ['due', 'overdue', 'done', 'skipped'] as const;
export type AgendaStatus = (typeof AGENDA_STATUSES)[number];

/** A record of a living animal that puts items on the agenda. */
export interface Source {
  readonly sourceId: string;
  readonly animalId: string;
  readonly animalName: string;
  readonly timeZone: string;
  readonly title: string;
  /** How much, for a dose. */
  readonly amount: string | null;
  /** The window's instants, when the animal is seen only through a share. */
  readonly sharedFrom?: string | null;
  readonly sharedUntil?: string | null;
}

export interface MedicationSource extends Source, ScheduleTerms {
  /** The moments of its last recorded doses, latest first. Read only when arrears are wanted. */
  readonly recent: readonly string[];
}

export interface RoutineSource extends Source {
  readonly time: string;
  readonly weekdays: readonly Weekday[] | null;
}

/** Something that happens once: a visit, or the booster for the latest vaccination of a series. */
export interface Appointment extends Source {
  readonly kind: 'vaccination' | 'visit';
  readonly date: string;
  readonly time: string | null;
  readonly completed: boolean;
}

export interface RecordedDose extends Source {
  readonly doseId: string;
  readonly date: string;
  readonly time: string;
  readonly outcome: DoseOutcome;
  readonly asNeeded: boolean;
}

export interface Sources {
  readonly medications: readonly MedicationSource[];
  readonly routines: readonly RoutineSource[];
  readonly appointments: readonly Appointment[];
}

/** A place in the agenda's order. No two items share one. */
export interface Position {
  readonly at: number;
  readonly key: string;
}

export interface AgendaItem extends Position {
  readonly kind: AgendaKind;
  readonly source: Source;
  readonly doseId: string | null;
  readonly date: string;
  readonly time: string | null;
  readonly status: AgendaStatus;
}

export function inOrder(one: Position, other: Position): number {
  return one.at - other.at || (one.key < other.key ? -1 : Number(one.key > other.key));
}

import type { Span } from '#domain/agenda/agenda';
import type {
  Appointment,
  MedicationSource,
  RecordedDose,
  RoutineSource,
} from '#domain/agenda/agenda-item';
import type { AgendaRange } from '#domain/agenda/agenda-range';

/**
 * The records of the living animals that the scope sees: an account's, or all of a user's. It may
 * give some that lie just outside the range. Its statements do not grow with animals or accounts.
 */
export abstract class AgendaReadModel {
  abstract medications(range: AgendaRange, animalId?: string): Promise<MedicationSource[]>;
  abstract appointments(range: AgendaRange, animalId?: string): Promise<Appointment[]>;
  abstract routines(animalId?: string): Promise<RoutineSource[]>;
  abstract doses(span: Span, animalId?: string): Promise<RecordedDose[]>;
}

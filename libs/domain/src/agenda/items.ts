import { Schedule, type Slot } from '../medications/schedule.js';
import { happensOn } from '../routines/routine.js';
import { CalendarDate } from '../time/calendar-date.js';
import { HOUR_MS } from '../time/durations.js';
import { instantOf } from '../time/wall-clock.js';
import type {
  AgendaItem,
  AgendaKind,
  Appointment,
  MedicationSource,
  RecordedDose,
  RoutineSource,
  Source,
} from './agenda-item.js';

/** A dose is overdue from this long after its time. */
const DOSE_GRACE_MS = HOUR_MS;

/** One with no time stands at the start of its day. */
function dueItem(
  kind: AgendaKind,
  source: Source,
  date: CalendarDate,
  time: string | null,
): AgendaItem {
  const at = instantOf(source.timeZone, date, time ?? '00:00');
  const key = `${kind}.${source.sourceId}`;
  return { kind, source, at, key, date: date.value, time, status: 'due', doseId: null };
}

export function slotItem(medication: Source, { date, time }: Slot, now: Date): AgendaItem {
  const item = dueItem('dose', medication, date, time);
  return now.getTime() >= item.at + DOSE_GRACE_MS ? { ...item, status: 'overdue' } : item;
}

export function* slotItems(
  medication: MedicationSource,
  from: CalendarDate,
  to: CalendarDate,
  now: Date,
): Generator<AgendaItem> {
  for (const slot of new Schedule(medication).between(from, to))
    yield slotItem(medication, slot, now);
}

/** It has the position of the slot that it fills, or one of its own if it fills none. */
export function recordedItem(dose: RecordedDose): AgendaItem {
  const { doseId, asNeeded, outcome } = dose;
  const item = dueItem('dose', dose, CalendarDate.parse(dose.date), dose.time);
  const key = asNeeded ? `${item.key}.${doseId}` : item.key;
  return { ...item, key, doseId, status: outcome === 'given' ? 'done' : 'skipped' };
}

/** A booster or a visit is overdue from the day after. */
export function isOverdueOn(today: CalendarDate, dueOn: string | null): boolean {
  return dueOn !== null && dueOn < today.value;
}

export function appointmentItem(appointment: Appointment, today: CalendarDate): AgendaItem {
  const { kind, date, time, completed } = appointment;
  const item = dueItem(kind, appointment, CalendarDate.parse(date), time);
  if (completed) return { ...item, status: 'done' };
  return isOverdueOn(today, date) ? { ...item, status: 'overdue' } : item;
}

/** Never overdue. */
export function* routineItems(
  routine: RoutineSource,
  from: CalendarDate,
  to: CalendarDate,
): Generator<AgendaItem> {
  for (let date = from; !date.isAfter(to); date = date.plus(1, 'day')) {
    if (happensOn(routine, date)) yield dueItem('routine', routine, date, routine.time);
  }
}

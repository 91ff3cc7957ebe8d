import { Schedule } from '../medications/schedule.js';
import { CalendarDate } from '../time/calendar-date.js';
import { momentOf } from '../time/moment.js';
import type { AgendaItem, MedicationSource } from './agenda-item.js';
import type { AgendaRange } from './agenda-range.js';
import { slotItem } from './items.js';

/** A missed dose is past making up once this many later ones have been recorded. */
export const DOSES_THAT_SETTLE = 7;
/** So is one of a course that ended longer ago than this. */
export const DAYS_THAT_SETTLE = 30;

/** The doses of a day whose times were then edited stand in for as many of its present slots. */
function coveredOn(date: string, { times, recent }: MedicationSource): string {
  const count = recent.filter((moment) => moment.startsWith(date)).length;
  return momentOf({ date, time: times[count - 1] ?? '23:59' });
}

/** The moment up to which no slot counts as missed. */
function settledUntil(schedule: Schedule, medication: MedicationSource): string {
  const { recent } = medication;
  // A dose that the schedule lacks was recorded before an edit, so the slots of then were others.
  const beforeEdit = recent.find(
    (moment) =>
      !schedule.has({ date: CalendarDate.parse(moment.slice(0, 10)), time: moment.slice(11) }),
  );
  if (!beforeEdit) return recent[DOSES_THAT_SETTLE - 1] ?? '';
  const covered = coveredOn(beforeEdit.slice(0, 10), medication);
  return covered > beforeEdit ? covered : beforeEdit;
}

/** A medication's latest missed dose, then its unfilled slots from there to the end of today. */
export function openDoses(medication: MedicationSource, range: AgendaRange): AgendaItem[] {
  const { today } = range.in(medication.timeZone);
  const schedule = new Schedule(medication);
  const { lastDay } = schedule;
  if (lastDay !== null && lastDay < today.plus(-DAYS_THAT_SETTLE, 'day').value) return [];

  const open: AgendaItem[] = [];
  for (const slot of schedule.backFrom(today)) {
    const moment = momentOf({ date: slot.date.value, time: slot.time });
    if (medication.recent.includes(moment)) continue;
    const item = slotItem(medication, slot, range.now);
    if (item.status === 'overdue') {
      return moment > settledUntil(schedule, medication) ? [item, ...open] : open;
    }
    open.unshift(item);
  }
  return open;
}

export function hasMissedDose(medication: MedicationSource, range: AgendaRange): boolean {
  return openDoses(medication, range).some(({ status }) => status === 'overdue');
}

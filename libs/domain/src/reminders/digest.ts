import { inOrder, type AgendaItem, type Sources } from '../agenda/agenda-item.js';
import { AgendaRange } from '../agenda/agenda-range.js';
import { appointmentItem } from '../agenda/items.js';
import { openDoses } from '../agenda/open-doses.js';
import type { CalendarDate } from '../time/calendar-date.js';

/** Notice enough to book a booster. */
export const DAYS_AHEAD = 7;

export interface Digest {
  readonly overdue: readonly AgendaItem[];
  readonly coming: readonly AgendaItem[];
}

export function digestRange(now: Date, today: CalendarDate): AgendaRange {
  return AgendaRange.of(now, { to: today.plus(DAYS_AHEAD, 'day').value });
}

/**
 * What is overdue, today's doses, and the boosters and visits ahead; null if there is none.
 * Routines are left out, or no day would ever be without a mail.
 */
export function digestOf(
  { medications, appointments }: Omit<Sources, 'routines'>,
  range: AgendaRange,
): Digest | null {
  const items = [
    ...medications.flatMap((medication) => openDoses(medication, range)),
    ...appointments.map((one) => appointmentItem(one, range.in(one.timeZone).today)),
  ].sort(inOrder);
  const overdue = items.filter(({ status }) => status === 'overdue');
  const coming = items.filter(({ status }) => status === 'due');
  return overdue.length + coming.length > 0 ? { overdue, coming } : null;
}

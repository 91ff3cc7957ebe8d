import { refuse } from '../kernel/rule.js';
import { CalendarDate } from './calendar-date.js';

/** A period includes both its days, and either end may be open. */
export function checkPeriod(from: string | undefined, to: string | undefined): void {
  if (from === undefined || to === undefined) return;
  if (CalendarDate.parse(from, 'from').isAfter(CalendarDate.parse(to, 'to'))) {
    refuse('to', 'must not be before from');
  }
}

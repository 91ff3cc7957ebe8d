import { Entity } from '../kernel/entity.js';
import type { CalendarDate } from '../time/calendar-date.js';
import { TimeZone } from '../time/time-zone.js';
import { instantOf } from '../time/wall-clock.js';

/** It lasts some hours, so that a service that was down at its start still catches up. */
const MORNING = { from: '07:00', until: '12:00' };

/** The zone's date if it is morning there, and otherwise null. */
export function morningIn(zone: string, now: Date): CalendarDate | null {
  const today = TimeZone.restore(zone).dateAt(now);
  const hasPassed = (time: string): boolean => now.getTime() >= instantOf(zone, today, time);
  return hasPassed(MORNING.from) && !hasPassed(MORNING.until) ? today : null;
}

export interface ReminderState {
  id: string;
  accountId: string;
  userId: string;
  date: string;
}

/** The mark that a member has had an account's digest for a day. There is at most one. */
export class Reminder extends Entity<ReminderState> {
  static sent(id: string, accountId: string, userId: string, date: CalendarDate): Reminder {
    return new Reminder({ id, accountId, userId, date: date.value });
  }
}

import type { CalendarDate } from '#domain/time/calendar-date';

export abstract class Clock {
  abstract now(): Date;
  /** The date in the time zone of the account in scope. */
  abstract today(): CalendarDate;
}

import type { CalendarDate } from '#domain/time/calendar-date';

export interface Recipient {
  readonly userId: string;
  readonly email: string;
  readonly name: string;
  readonly accountName: string;
}

export abstract class ReminderReadModel {
  /** Every zone that an account is in. */
  abstract timeZones(): Promise<string[]>;
  /** The zone's next accounts, in id order, that have a waiting member and some open care. */
  abstract accountsWaiting(
    timeZone: string,
    date: CalendarDate,
    afterId: string,
  ): Promise<string[]>;
  /** The members of the account in scope who want reminders, and have had none for that date. */
  abstract membersWaiting(date: CalendarDate): Promise<Recipient[]>;
}

import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import { RequestContext } from '#application/context/request-context';
import { accountOf } from '#application/context/scope';
import { Implements } from '#application/wiring/implements';
import type { CalendarDate } from '#domain/time/calendar-date';
import { MINUTE_MS } from '#domain/time/durations';
import { TimeZone } from '#domain/time/time-zone';

@Injectable()
@Implements(Clock)
export class SystemClock implements Clock {
  // Working out a zone's date is slow, and the date changes only on a whole minute.
  private readonly dates = new Map<string, CalendarDate>();
  private minuteOfDates = 0;

  constructor(private readonly context: RequestContext) {}

  now(): Date {
    return new Date();
  }

  today(): CalendarDate {
    return this.todayIn(accountOf(this.context.scope()).timeZone);
  }

  todayIn(timeZone: string): CalendarDate {
    const now = this.now();
    const minute = Math.floor(now.getTime() / MINUTE_MS);
    if (minute !== this.minuteOfDates) {
      this.dates.clear();
      this.minuteOfDates = minute;
    }
    let date = this.dates.get(timeZone);
    if (!date) this.dates.set(timeZone, (date = TimeZone.restore(timeZone).dateAt(now)));
    return date;
  }
}

import { DomainError } from '../kernel/problem.js';
import { CalendarDate } from '../time/calendar-date.js';
import { TimeZone } from '../time/time-zone.js';
import { AgendaErrors, LAST_AGENDA_YEAR, MAX_AGENDA_DAYS } from './agenda-errors.js';

export interface Days {
  readonly today: CalendarDate;
  readonly first: CalendarDate;
  readonly last: CalendarDate;
}

/** The days that an agenda covers. Without `from` they begin today, which differs by zone. */
export class AgendaRange {
  private readonly byZone = new Map<string, Days>();

  private constructor(
    readonly now: Date,
    private readonly from: CalendarDate | null,
    private readonly to: CalendarDate | null,
  ) {}

  static of(now: Date, { from, to }: { from?: string; to?: string } = {}): AgendaRange {
    const first = from === undefined ? null : CalendarDate.parse(from, 'from');
    const last = to === undefined ? first : CalendarDate.parse(to, 'to');
    const start = first ?? CalendarDate.atUtc(now.getTime());
    if (start.year > LAST_AGENDA_YEAR) throw new DomainError(AgendaErrors.tooFarAhead);
    if (last && first?.isAfter(last)) throw new DomainError(AgendaErrors.backwards);
    if (last && last.epochDay - start.epochDay >= MAX_AGENDA_DAYS) {
      throw new DomainError(AgendaErrors.tooLong);
    }
    return new AgendaRange(now, first, last);
  }

  /** Whether what is still open from before the first day belongs to it too. */
  get hasArrears(): boolean {
    return this.from === null;
  }

  /** Dates that hold the range in every zone. */
  get bounds(): Pick<Days, 'first' | 'last'> {
    const today = CalendarDate.atUtc(this.now.getTime());
    return { first: this.from ?? today.plus(-1, 'day'), last: this.to ?? today.plus(1, 'day') };
  }

  in(zone: string): Days {
    let days = this.byZone.get(zone);
    if (!days) {
      const today = TimeZone.restore(zone).dateAt(this.now);
      days = { today, first: this.from ?? today, last: this.to ?? today };
      this.byZone.set(zone, days);
    }
    return days;
  }
}

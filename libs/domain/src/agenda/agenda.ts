import { CalendarDate } from '../time/calendar-date.js';
import { momentOf } from '../time/moment.js';
import { MAX_OFFSET_MS } from '../time/wall-clock.js';
import {
  inOrder,
  type AgendaItem,
  type Position,
  type RecordedDose,
  type Source,
  type Sources,
} from './agenda-item.js';
import type { AgendaRange, Days } from './agenda-range.js';
import { earliest } from './earliest.js';
import { appointmentItem, recordedItem, routineItems, slotItems } from './items.js';
import { openDoses } from './open-doses.js';
import { firstSharedDay, sharedDays } from './shared-days.js';

/** Wall-clock moments, as `YYYY-MM-DDTHH:mm`, both included. */
export interface Span {
  readonly from: string;
  readonly to: string;
}

const momentInUtc = (ms: number): string => new Date(ms).toISOString().slice(0, 16);

/**
 * The next `count` items of a range. It is made in two steps, so that only the doses of one page
 * are read: the plan says which `span` the page covers, and that span's doses then fill it in.
 */
export class Agenda {
  private readonly planned: readonly AgendaItem[];

  constructor(
    sources: Sources,
    private readonly range: AgendaRange,
    private readonly count: number,
    private readonly after: Position | null,
  ) {
    this.planned = earliest(this.streamsOf(sources), count, after);
  }

  get span(): Span {
    const { first, last } = this.range.bounds;
    const opens = momentOf({ date: first.value, time: '00:00' });
    const resumes = this.after ? momentInUtc(this.after.at - MAX_OFFSET_MS) : opens;
    const end = this.planned[this.count - 1];
    return {
      // A cursor may stand years back, among the arrears, where no dose is wanted.
      from: resumes > opens ? resumes : opens,
      to: end ? momentInUtc(end.at + MAX_OFFSET_MS) : momentOf({ date: last.value, time: '23:59' }),
    };
  }

  /** A dose takes the place of its slot. One that has none, or has none any more, is added. */
  filledWith(doses: readonly RecordedDose[]): AgendaItem[] {
    const recorded = doses.filter((dose) => this.covers(dose)).map((dose) => [recordedItem(dose)]);
    const filled = earliest<AgendaItem>(recorded, this.count, this.after);
    const unfilled = this.planned.filter(
      (item) => !filled.some((dose) => inOrder(dose, item) === 0),
    );
    return earliest<AgendaItem>([filled, unfilled], this.count, null);
  }

  private daysOf(source: Source): Days {
    return sharedDays(source, this.range.in(source.timeZone));
  }

  private covers(source: Source & { date: string }): boolean {
    const { first, last } = this.daysOf(source);
    return source.date >= first.value && source.date <= last.value;
  }

  private *streamsOf(sources: Sources): Generator<Iterable<AgendaItem>> {
    const { range, after } = this;
    // Earlier days lie before the cursor in every zone.
    const resumesOn = after && CalendarDate.atUtc(after.at - MAX_OFFSET_MS);
    const start = (first: CalendarDate): CalendarDate =>
      resumesOn?.isAfter(first) ? resumesOn : first;
    const isInArrears = ({ source, date, status }: AgendaItem): boolean => {
      const { first, last } = this.daysOf(source);
      if (date < (firstSharedDay(source)?.value ?? '')) return false;
      return range.hasArrears && status !== 'done' && date < first.value && date <= last.value;
    };

    for (const appointment of sources.appointments) {
      const item = appointmentItem(appointment, range.in(appointment.timeZone).today);
      if (this.covers(appointment) || isInArrears(item)) yield [item];
    }
    for (const medication of sources.medications) {
      const { first, last } = this.daysOf(medication);
      if (range.hasArrears) yield openDoses(medication, range).filter(isInArrears);
      yield slotItems(medication, start(first), last, range.now);
    }
    for (const routine of sources.routines) {
      const { first, last } = this.daysOf(routine);
      yield routineItems(routine, start(first), last);
    }
  }
}

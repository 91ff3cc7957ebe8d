import { CalendarDate } from '../time/calendar-date.js';
import { courseOn } from './course.js';

const DAILY = {
  startsOn: '2026-03-10',
  times: ['08:00', '20:00'],
  every: { count: 1, unit: 'day' },
  onDays: null,
  endsOn: null,
  totalDoses: null,
} as const;

const on = (date, terms = {}) => courseOn(CalendarDate.parse(date), { ...DAILY, ...terms });

describe('courseOn', () => {
  it('runs from its first day to its last, both included', () => {
    const days = ['2026-03-09', '2026-03-10', '2026-03-12', '2026-03-13'];

    const running = days.map((day) => on(day, { endsOn: '2026-03-12' })?.hasBegun);

    expect(running).toEqual([false, true, true, undefined]);
  });

  it('has no last dose when it has no end', () => {
    expect(on('2036-01-01')).toEqual({
      hasBegun: true,
      isDaily: true,
      nextDays: ['2036-01-01', '2036-01-02', '2036-01-03'],
      timesAhead: DAILY.times.map((time) => ({ time, next: '2036-01-01', last: null })),
      lastDose: null,
    });
  });

  it('ends each time of a counted course on its own day', () => {
    expect(on('2026-03-11', { totalDoses: 5 })).toMatchObject({
      timesAhead: [
        { time: '08:00', last: '2026-03-12' },
        { time: '20:00', last: '2026-03-11' },
      ],
      lastDose: { date: { value: '2026-03-12' }, time: '08:00' },
    });
    expect(on('2026-03-12', { totalDoses: 5 }).timesAhead).toMatchObject([{ time: '08:00' }]);
  });

  it.each([
    [{ every: { count: 10, unit: 'day' } }, ['2026-03-20', '2026-03-30', '2026-04-09']],
    [{ every: { count: 1, unit: 'month' } }, ['2026-04-10', '2026-05-10', '2026-06-10']],
    [{ every: null, onDays: [0, 60] }, ['2026-05-09']],
    [{ every: null, times: [] }, []],
  ])('names the next days of %j', (terms, nextDays) => {
    expect(on('2026-03-14', terms)).toMatchObject({ isDaily: false, nextDays });
  });
});

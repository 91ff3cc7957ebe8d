import fc from 'fast-check';
import { DateTime } from 'luxon';
import { aMedication } from '#test/fakers/care-entities';
import { forAll } from '#test/support/rules';
import { CalendarDate, TIME_UNITS } from '../time/calendar-date.js';

const date = (text) => CalendarDate.parse(text);
const named = (slots) => [...slots].map((slot) => `${slot.date.value} ${slot.time}`);
const slotsOf = (terms, from = '2000-01-01', to = '2099-12-31') =>
  named(aMedication(terms).schedule.between(date(from), date(to)));
const at8 = (...dates) => dates.map((day) => `${day} 08:00`);

it('goes from 31 January to the last day of February, and then to 31 March', () => {
  const terms = {
    startsOn: '2026-01-31',
    every: { count: 1, unit: 'month' },
    endsOn: '2026-04-29',
  };

  expect(slotsOf(terms)).toEqual(at8('2026-01-31', '2026-02-28', '2026-03-31'));
});

it.each([
  ['month', 3],
  ['year', 1],
])('finds the slot of a dose each %s, decades on', (unit, count) => {
  expect(slotsOf({ every: { count: 1, unit } }, '2075-01-01', '2075-03-31')).toHaveLength(count);
});

it('has six slots on a day with six times', () => {
  const times = ['00:00', '04:00', '08:00', '12:00', '16:00', '20:00'];

  expect(slotsOf({ times }, '2035-03-14', '2035-03-14')).toEqual(
    times.map((time) => `2035-03-14 ${time}`),
  );
});

it('stops after three doses, ten days apart', () => {
  const terms = { every: { count: 10, unit: 'day' }, totalDoses: 3 };

  expect(slotsOf(terms)).toEqual(at8('2025-03-14', '2025-03-24', '2025-04-03'));
});

it('keeps to the listed days', () => {
  const terms = { every: null, onDays: [0, 60, 90, 91] };

  expect(slotsOf(terms)).toEqual(at8('2025-03-14', '2025-05-13', '2025-06-12', '2025-06-13'));
});

it.each([
  [{}, null],
  [{ endsOn: '2025-04-01' }, '2025-04-01'],
  [{ times: ['08:00', '20:00'], totalDoses: 3 }, '2025-03-15'],
  [{ every: null, onDays: [0, 2] }, '2025-03-16'],
  [{ every: { count: 1000, unit: 'year' }, totalDoses: 10_000 }, '9025-03-14'],
])('with %j has the last day %s', (terms, lastDay) => {
  expect(aMedication(terms).schedule.lastDay).toBe(lastDay);
});

describe('any schedule', () => {
  const upTo = (max, min = 0) => fc.integer({ min, max });
  const plus = (start, days) => DateTime.fromISO(start, { zone: 'UTC' }).plus(days).toISODate();
  const schedules = fc
    .record({
      start: upTo(15_000),
      times: fc.subarray(['00:00', '01:30', '02:30', '23:59'], { minLength: 1 }),
      rhythm: fc.oneof(
        fc.record({
          every: fc.record({ count: upTo(5, 1), unit: fc.constantFrom(...TIME_UNITS) }),
        }),
        fc.record({
          every: fc.constant(null),
          onDays: fc.uniqueArray(upTo(400), { minLength: 1 }),
        }),
      ),
      end: fc.oneof(fc.record({ totalDoses: upTo(30, 1) }), fc.record({ days: upTo(200) })),
      cut: upTo(120, -5),
    })
    .map(({ start, times, rhythm, end, cut }) => {
      const startsOn = plus('1999-12-31', { days: start });
      const ending = 'days' in end ? { endsOn: plus(startsOn, end) } : end;
      return {
        terms: { startsOn, times, ...rhythm, ...ending },
        cut: date(plus(startsOn, { days: cut })),
      };
    });

  /** The slow and obvious way, with another library's calendar. */
  function walk({ startsOn, times, every, onDays, endsOn = '9999', totalDoses = Infinity }) {
    const steps = every
      ? Array.from({ length: totalDoses <= 30 ? 30 : 201 }, (_, n) => ({
          [every.unit]: n * every.count,
        }))
      : onDays.toSorted((a, b) => a - b).map((days) => ({ days }));
    const days = steps.map((step) => plus(startsOn, step)).filter((day) => day <= endsOn);
    return days.flatMap((day) => times.map((time) => `${day} ${time}`)).slice(0, totalDoses);
  }

  it('has the slots of a walk from its start, in one range or in two that adjoin', () => {
    forAll(schedules, ({ terms, cut }) => {
      const { schedule } = aMedication(terms);
      const [first, last, expected] = [date('1990-01-01'), date('2500-01-01'), walk(terms)];
      const early = named(schedule.between(first, cut));

      expect(named(schedule.between(first, last))).toEqual(expected);
      expect([...early, ...named(schedule.between(cut.plus(1, 'day'), last))]).toEqual(expected);
      expect(named(schedule.backFrom(cut))).toEqual(early.toReversed());
      expect(schedule.has({ date: cut, time: '01:30' })).toBe(
        expected.includes(`${cut.value} 01:30`),
      );
    });
  });
});

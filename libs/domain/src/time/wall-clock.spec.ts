import fc from 'fast-check';
import { DateTime, IANAZone } from 'luxon';
import { forAll } from '#test/support/rules';
import { CalendarDate } from './calendar-date.js';
import { DAY_MS } from './durations.js';
import { instantOf } from './wall-clock.js';

it.each([
  ['Europe/London', '2026-03-28', '08:00', '2026-03-28T08:00:00.000Z'],
  ['Europe/London', '2026-03-29', '08:00', '2026-03-29T07:00:00.000Z'],
  ['Europe/London', '2026-03-30', '08:00', '2026-03-30T07:00:00.000Z'],
  ['Europe/London', '2026-03-29', '01:30', '2026-03-29T00:59:59.970Z'],
  ['Europe/London', '2026-03-29', '02:00', '2026-03-29T01:00:00.000Z'],
  ['Europe/London', '2026-10-25', '01:30', '2026-10-25T00:30:00.000Z'],
  ['Europe/London', '2026-10-25', '02:30', '2026-10-25T02:30:00.000Z'],
  // Samoa skipped this whole day.
  ['Pacific/Apia', '2011-12-30', '12:00', '2011-12-30T09:59:59.280Z'],
])('in %s, %s at %s is %s', (zone, date, time, expected) => {
  expect(new Date(instantOf(zone, CalendarDate.parse(date), time)).toISOString()).toBe(expected);
});

it('loses and doubles no time of day around a clock change, in any zone and year', () => {
  const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const times = ['00:00', '00:30', '01:00', '01:30', '02:00', '02:30', '03:00', '23:30'];
  let changes = 0;

  forAll(
    fc.tuple(zones, fc.integer({ min: 1980, max: 2040 }), fc.boolean()),
    ([zone, year, late]) => {
      // Halves a half-year down to the day on which its offset changes, if it does.
      const offset = (day) => IANAZone.create(zone).offset(day * DAY_MS);
      let first = Date.UTC(year, late ? 6 : 0, 1) / DAY_MS;
      if (offset(first) !== offset(first + 183)) changes++;
      for (let step = 128; step >= 1; step /= 2) {
        if (offset(first + step) === offset(first)) first += step;
      }

      let previous = -Infinity;
      for (const date of [-1, 0, 1].map((n) => CalendarDate.atUtc((first + n) * DAY_MS))) {
        for (const time of times) {
          const [at, wall] = [instantOf(zone, date, time), `${date.value}T${time}`];
          const shown = (ms) => DateTime.fromMillis(ms, { zone }).toISO().slice(0, 16);
          expect(at).toBeGreaterThan(previous);
          // Either the clocks show that time, or they are about to jump over it.
          expect(shown(at) === wall || (shown(at) < wall && wall < shown(at + 1500))).toBe(true);
          previous = at;
        }
      }
    },
  );

  expect(changes).toBeGreaterThan(40);
});

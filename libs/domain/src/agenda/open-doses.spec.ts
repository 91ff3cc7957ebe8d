import { aMedicationSource } from '#test/fakers/care-entities';
import { NOW } from '#test/fakers/entities';
import { AgendaRange } from './agenda-range.js';
import { hasMissedDose, openDoses } from './open-doses.js';

const march = (...days) => days.map((day) => `2026-03-${String(day).padStart(2, '0')}T08:00`);

function open(terms, now = '2026-03-14T09:00Z') {
  return openDoses(aMedicationSource(terms), AgendaRange.of(new Date(now))).map(
    ({ date, status }) => `${date} ${status}`,
  );
}

it('makes a dose overdue an hour after its time, and no sooner', () => {
  expect(open({})).toEqual(['2026-03-14 overdue']);
  expect(open({}, '2026-03-14T08:59:59Z')).toEqual(['2026-03-13 overdue', '2026-03-14 due']);
});

it('finds a missed dose behind later ones, until seven have been recorded', () => {
  expect(open({ recent: march(14, 13, 12, 11, 10, 9) })).toEqual(['2026-03-08 overdue']);
  expect(open({ recent: march(14, 13, 12, 11, 10, 9, 8) })).toEqual([]);
});

it('misses nothing when every dose was recorded', () => {
  expect(open({ startsOn: '2026-03-13', recent: march(14, 13) })).toEqual([]);
});

it('does not call a day missed because the time was changed after its dose', () => {
  expect(open({ times: ['10:00'], recent: march(13) })).toEqual(['2026-03-14 due']);
});

it.each([
  ['the morning dose alone', ['09:00', '20:00'], ['08:00'], ['2026-03-13 overdue']],
  ['both doses', ['09:00', '21:00'], ['20:00', '08:00'], []],
  ['the evening dose alone', ['09:00', '19:00'], ['20:00'], []],
  ['more doses than it now has', ['21:00'], ['20:00', '08:00'], []],
])('judges the evening of a day whose times were changed after %s', (_, times, given, missed) => {
  const recent = [...given.map((time) => `2026-03-13T${time}`), ...march(12)];

  const items = open({ times, recent }, '2026-03-14T06:00Z');

  expect(items).toEqual([...missed, ...times.map(() => '2026-03-14 due')]);
});

it('lets go of a course thirty days after its end', () => {
  expect(open({ endsOn: '2026-02-12' })).toEqual(['2026-02-12 overdue']);
  expect(open({ endsOn: '2026-02-11' })).toEqual([]);
});

it.each([
  [['08:00', '20:00'], true],
  [['20:00'], false],
])('at 09:30 on the first day of doses at %j, has missed one: %s', (times, missed) => {
  const medication = aMedicationSource({ startsOn: '2026-03-14', times });

  expect(hasMissedDose(medication, AgendaRange.of(NOW))).toBe(missed);
});

import { aRoutine } from '#test/fakers/care-entities';
import { refusedFields } from '#test/support/rules';
import { CalendarDate } from '../time/calendar-date.js';
import { happensOn } from './routine.js';

it('keeps each weekday once, in the order of the week', () => {
  const { weekdays } = aRoutine({ weekdays: ['sunday', 'monday', 'sunday'] }).snapshot();

  expect(weekdays).toEqual(['monday', 'sunday']);
});

it.each([[[]], [['someday']]])('refuses the weekdays %j', (weekdays) => {
  expect(refusedFields(() => aRoutine({ weekdays }))).toEqual(['weekdays']);
});

it.each([
  [null, '2026-03-14', true],
  [['saturday'], '2026-03-14', true],
  [['saturday'], '2026-03-15', false],
  [['sunday'], '1969-07-20', true],
])('on %j, happens on %s: %s', (weekdays, date, expected) => {
  expect(happensOn({ weekdays }, CalendarDate.parse(date))).toBe(expected);
});

it.each([{ time: '25:00' }, { notes: ' ' }])('names the field in %j', (details) => {
  expect(refusedFields(() => aRoutine(details))).toEqual(Object.keys(details));
});

import fc from 'fast-check';
import { forAll, refusedFields } from '#test/support/rules';
import { CalendarDate } from './calendar-date.js';

const { parse } = CalendarDate;
const aDay = fc
  .date({ min: new Date('1800-01-01'), max: new Date('2999-12-31'), noInvalidDate: true })
  .map((instant) => instant.toISOString().slice(0, 10));

describe('CalendarDate', () => {
  it.each([
    '2025-02-29',
    '1900-02-29',
    '2025-04-31',
    '2025-13-01',
    '2025-00-10',
    '2025-01-00',
    '1799-12-31',
    '3333',
    '2025-3-1',
    '2025-03-01\n',
  ])('refuses %j', (text) => {
    expect(refusedFields(() => parse(text))).toEqual(['date']);
  });

  it.each([
    ['2025-01-31', 1, 'month', '2025-02-28'],
    ['2025-01-31', 2, 'month', '2025-03-31'],
    ['2000-02-29', 1, 'year', '2001-02-28'],
    ['2025-12-29', 1, 'week', '2026-01-05'],
  ])('takes %s plus %d %s to %s', (start, count, unit, end) => {
    expect(parse(start).plus(count, unit).value).toBe(end);
  });

  it('orders any two days as their text does', () => {
    forAll(fc.tuple(aDay, aDay), ([a, b]) => {
      expect([parse(a).isAfter(parse(b)), parse(a).isAfter(parse(a))]).toEqual([a > b, false]);
    });
  });

  it('moves by exactly the days that are added', () => {
    forAll(fc.tuple(aDay, fc.nat(5000)), ([day, count]) => {
      const later = parse(day).plus(count, 'day').value;

      expect(Date.parse(later) - Date.parse(day)).toBe(count * 86_400_000);
    });
  });
});

import fc from 'fast-check';
import { TODAY } from '#test/fakers/entities';
import { forAll, refusedFields } from '#test/support/rules';
import { PartialDate } from './partial-date.js';

describe('PartialDate', () => {
  it.each([
    ['2019', 7, null],
    ['2019-06', 6, 9],
    ['2025-03-14', 1, 0],
    ['2025-03-15', 0, 11],
    ['2026-03-15', 0, 0],
    ['2027', 0, null],
  ])('keeps %s, which is %d years and %s months before 14 March 2026', (text, years, months) => {
    const date = PartialDate.parse(text);

    expect([date.value, date.ageOn(TODAY)]).toEqual([text, { years, months }]);
  });

  it.each(['19', '2019-6', '2019-13', '2019-02-30', '0000', '2019-'])('refuses %j', (text) => {
    expect(refusedFields(() => PartialDate.parse(text))).toEqual(['date']);
  });

  it('counts back the months that were added to a day that every month has', () => {
    forAll(fc.tuple(fc.integer({ min: 10, max: 28 }), fc.nat(1200)), ([day, count]) => {
      const born = PartialDate.parse(`1950-05-${day}`);

      const { years, months } = born.ageOn(born.earliest.plus(count, 'month'));

      expect([years, months]).toEqual([Math.floor(count / 12), count % 12]);
    });
  });
});

import { trendOf } from './weight-trend.js';

const trend = (...grams) => trendOf(grams.map((one) => ({ grams: one })));

describe('trendOf', () => {
  it.each([
    [[], null, null, null],
    [[4000], null, null, null],
    [[3628.739, 4000], 371.261, 10.23, 'gain'],
    [[3000, 5000], 2000, 66.67, 'gain'],
    [[4000, 5000, 3000], -1000, -25, 'loss'],
    [[4000, 3000, 4000], 0, 0, 'steady'],
  ])('of %j is %s g, %s per cent: %s', (grams, changeGrams, changePercent, direction) => {
    expect(trend(...grams)).toMatchObject({ changeGrams, changePercent, direction });
  });

  it('holds each weight against the one before, without floating-point noise', () => {
    expect(trend(0.1, 0.3, 0.2).series.map(({ changeGrams }) => changeGrams)).toEqual([
      null,
      0.2,
      -0.1,
    ]);
  });
});

import fc from 'fast-check';
import { forAll, problemFrom } from '#test/support/rules';
import { WeightErrors } from './weight-errors.js';
import { Weight } from './weight.js';

describe('Weight', () => {
  it.each([
    [12.5, 'lb', 5669.905],
    [1, 'oz', 28.35],
    [0.001, 'g', 0.001],
    [10_000, 'kg', 10_000_000],
  ])('keeps %d %s, which is %d g', (value, unit, grams) => {
    expect(Weight.of(value, unit)).toMatchObject({ value, unit, grams });
  });

  it.each([
    [1e-7, 'tooLight'],
    [0, 'tooLight'],
    [-1, 'tooLight'],
    [NaN, 'tooLight'],
    [10_000.001, 'tooHeavy'],
    [Infinity, 'tooHeavy'],
  ])('refuses %d kg as %s', (value, error) => {
    expect(problemFrom(() => Weight.of(value, 'kg'))).toBe(WeightErrors[error]);
  });

  it('turns kilograms into whole grams without drift', () => {
    forAll(fc.integer({ min: 1, max: 10_000_000 }), (grams) => {
      expect(Weight.of(grams / 1000, 'kg').grams).toBe(grams);
    });
  });

  it('makes a pound of sixteen ounces', () => {
    forAll(fc.integer({ min: 1, max: 300_000 }), (ounces) => {
      expect(Weight.of(ounces / 16, 'lb').grams).toBe(Weight.of(ounces, 'oz').grams);
    });
  });
});

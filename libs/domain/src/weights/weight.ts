import { DomainError } from '../kernel/problem.js';
import { WeightErrors } from './weight-errors.js';

export const WEIGHT_UNITS = ['kg', 'g', 'lb', 'oz'] as const;
export type WeightUnit = (typeof WEIGHT_UNITS)[number];

export const WEIGHT_MIN_VALUE = 0.001;
export const WEIGHT_MAX_GRAMS = 10_000_000;

const MILLIGRAMS: Readonly<Record<WeightUnit, number>> = {
  kg: 1_000_000,
  g: 1000,
  lb: 453_592.37,
  oz: 28_349.523125,
};

/** Kept as it was entered. Sums and comparisons use whole milligrams, which do not drift. */
export class Weight {
  private constructor(
    readonly value: number,
    readonly unit: WeightUnit,
    readonly milligrams: number,
  ) {}

  static of(value: number, unit: WeightUnit): Weight {
    if (!(value >= WEIGHT_MIN_VALUE)) throw new DomainError(WeightErrors.tooLight);
    const milligrams = Math.round(value * MILLIGRAMS[unit]);
    if (!(milligrams <= WEIGHT_MAX_GRAMS * 1000)) throw new DomainError(WeightErrors.tooHeavy);
    return new Weight(value, unit, milligrams);
  }

  get grams(): number {
    return this.milligrams / 1000;
  }
}

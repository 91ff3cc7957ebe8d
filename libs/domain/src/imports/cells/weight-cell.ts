import { fold } from '../../text/fold.js';
import type { WeightUnit } from '../../weights/weight.js';
import type { DecimalMark } from '../import-options.js';
import { refuseCell } from './cell-text.js';
import { bySpelling, wordsOf } from './spellings.js';

export const UNIT_WORDS = bySpelling<WeightUnit>({
  kg: 'kg, kgs, kilo, kilos, kilogram, kilograms, kilogramm',
  g: 'g, gr, gm, gms, gram, grams, gramm, grammes',
  // A German "Pfund" is 500 g, so it is not here.
  lb: 'lb, lbs, pound, pounds',
  oz: 'oz, ounce, ounces',
});

const AMOUNT = /^\+?([\d.,][\d.,' ’]*?(?:e[+-]?\d+)?) ?([a-z]+)?\.?$/;
const POUNDS_AND_OUNCES = /^(\d+) ?(?:lbs?|pounds?)[.,]? ?(\d+(?:\.\d+)?) ?(?:oz|ounces?)\.?$/;
const DECIMAL_OR_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const NUMBER: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^(?:\d*|[1-9]\d{0,2}(?:[,' ’]\d{3})+)(?:\.\d+)?(?:e[+-]?\d+)?$/,
  comma: /^(?:\d*|[1-9]\d{0,2}(?:[.' ’]\d{3})+)(?:,\d+)?(?:e[+-]?\d+)?$/,
};

export interface WrittenWeight {
  readonly amount: string;
  readonly unit?: WeightUnit;
}

export function unitNamed(text: string): WeightUnit | undefined {
  return UNIT_WORDS.get(wordsOf(text).join(' '));
}

export function writtenWeight(cell: string): WrittenWeight | null {
  if (cell.length > 40) return null;
  const text = fold(cell);
  const [, pounds, ounces] = POUNDS_AND_OUNCES.exec(text) ?? [];
  if (pounds) return { amount: unambiguous(Number(pounds) + Number(ounces) / 16), unit: 'lb' };

  const [, amount, word] = AMOUNT.exec(text) ?? [];
  const unit = word === undefined ? undefined : UNIT_WORDS.get(word);
  if (amount === undefined || !/\d/.test(amount) || (word && !unit)) return null;
  return NUMBER.point.test(amount) || NUMBER.comma.test(amount) ? { amount, unit } : null;
}

/** A number as text that nobody can take for thousands: 1.234 becomes 1.2340. */
export function unambiguous(value: number): string {
  const text = String(value);
  return DECIMAL_OR_THOUSANDS.test(text) ? `${text}0` : text;
}

/** The decimal mark that this amount proves, `either` if it needs one, or null if it has none. */
export function markShownBy(amount: string): DecimalMark | 'either' | null {
  if (DECIMAL_OR_THOUSANDS.test(amount)) return 'either';
  const [point, comma] = [NUMBER.point.test(amount), NUMBER.comma.test(amount)];
  if (point === comma) return null;
  return point ? 'point' : 'comma';
}

/** The mark of an amount such as 4.250 where the unit settles it: no pet weighs 4,250 kg. */
export function markImpliedBy(amount: string, unit: WeightUnit): DecimalMark | undefined {
  if (amount.includes('.')) return unit === 'g' ? undefined : 'point';
  return unit === 'kg' ? 'comma' : undefined;
}

/** `mark` is asked only where the amount itself leaves it open. */
export function readAmount(amount: string, mark: DecimalMark | undefined): number {
  const shown = markShownBy(amount);
  const used = shown === 'either' ? mark : (shown ?? 'point');
  if (!used) refuseCell('may mean decimals or thousands');
  const others = used === 'point' ? /[,' ’]/g : /[.' ’]/g;
  return Number(amount.replace(others, '').replace(',', '.'));
}

import { Microchip } from '../../animals/microchip.js';
import { refuseCell } from './cell-text.js';

/** Without a mark or a sign, 452E362428 is a chip like any other. */
const EXPONENT = /^(\d)(?:[.,](\d+)e\+?|e\+)(\d{1,3})$/i;
/** A spreadsheet shows shorter numbers whole, so only longer ones are rounded. */
const ROUNDED_FROM_DIGITS = 12;
const DESTROYED = 'was rounded by a spreadsheet, which destroyed its digits';
const NO_CHIP = /^(?:0+|no|no chip|not (?:chipped|scanned)|nein|ohne|kein chip|nicht gechipp?t)$/i;

/** An id or a chip, without the dress of a number that a program has put on it. */
export function readDigits(cell: string): string {
  const [, first, rest = '', exponent] = EXPONENT.exec(cell) ?? [];
  if (first === undefined) return cell.replace(/^(\d+)\.0$/, '$1');
  const length = Number(exponent) + 1;
  if (length >= ROUNDED_FROM_DIGITS && rest.length + 1 < length) refuseCell(DESTROYED);
  return (first + rest).padEnd(length, '0').slice(0, length);
}

export function readMicrochip(cell: string): string | undefined {
  if (NO_CHIP.test(cell)) return undefined;
  const { value } = Microchip.parse(
    readDigits(cell.normalize('NFKC')).replace(/(?<=\d{9})[.,]00$|,(?=\d{3})/g, ''),
  );
  if (/^[1-9]\d{5}0{9}$/.test(value)) refuseCell(DESTROYED);
  // "Not readable" has the length of a chip.
  return /\d/.test(value) || /^[A-F]+$/.test(value) ? value : refuseCell('is not a microchip');
}

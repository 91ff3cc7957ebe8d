import { refuse } from '../kernel/rule.js';

const MICROCHIP_MIN_LENGTH = 9;
export const MICROCHIP_MAX_LENGTH = 15;

const SEPARATORS = /[\s*./:\p{Pd}]/gu;
const FORMAT = new RegExp(`^[0-9a-z]{${MICROCHIP_MIN_LENGTH},${MICROCHIP_MAX_LENGTH}}$`, 'i');

/** Text, never a number: leading zeros count, and older chips have letters. */
export class Microchip {
  private constructor(readonly value: string) {}

  static parse(raw: string, field = 'microchip'): Microchip {
    if (!FORMAT.test(raw.replace(SEPARATORS, ''))) {
      refuse(
        field,
        `must have ${MICROCHIP_MIN_LENGTH} to ${MICROCHIP_MAX_LENGTH} letters and digits`,
      );
    }
    return new Microchip(Microchip.normalize(raw));
  }

  /** Also for the first part of a number, as someone types it into a search. */
  static normalize(text: string): string {
    return text.replace(SEPARATORS, '').toUpperCase();
  }
}

import { refuse } from '../kernel/rule.js';
import { lengthOf } from '../text/free-text.js';

export const PASSWORD_MIN_LENGTH = 8;
export const PASSWORD_MAX_LENGTH = 128;

/** Length is the only rule: any character may be used, and spaces count. */
export class Password {
  private constructor(readonly value: string) {}

  static parse(raw: string, field = 'password'): Password {
    const length = lengthOf(raw);
    if (length < PASSWORD_MIN_LENGTH || length > PASSWORD_MAX_LENGTH) {
      refuse(field, `must have ${PASSWORD_MIN_LENGTH} to ${PASSWORD_MAX_LENGTH} characters`);
    }
    return new Password(raw);
  }
}

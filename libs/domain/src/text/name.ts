import { freeText } from './free-text.js';

export const NAME_MAX_LENGTH = 100;

const text = freeText(NAME_MAX_LENGTH);

/** What a person, an account or an animal is called, in any script. */
export class Name {
  private constructor(readonly value: string) {}

  static parse(raw: string, field = 'name'): Name {
    return new Name(text.parse(raw, field).value);
  }
}

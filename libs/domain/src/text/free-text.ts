import { refuse, type Rule } from '../kernel/rule.js';

export const NOTE_MAX_LENGTH = 2000;

/** Counts code points, as both databases and JSON Schema do: an emoji is one character. */
export function lengthOf(text: string): number {
  return Array.from(text).length;
}

/** Trimmed text of 1 to `maxLength` characters that any database returns unchanged. */
export function freeText(maxLength: number): Rule<string> {
  return {
    parse(raw, field) {
      const value = raw.trim();
      if (value === '') refuse(field, 'must not be blank');
      if (value.length > maxLength && lengthOf(value) > maxLength) {
        refuse(field, `must have at most ${maxLength} characters`);
      }
      if (value.includes('\0') || !value.isWellFormed()) refuse(field, 'must be valid text');
      return { value };
    },
  };
}

export const Note = freeText(NOTE_MAX_LENGTH);

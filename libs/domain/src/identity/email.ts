import { refuse } from '../kernel/rule.js';

export const EMAIL_MAX_LENGTH = 254;

// No character that could end an address in a mail header.
const FORMAT = /^[^\s\p{C}@<>()[\],;:"\\]+@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u;

/** Trimmed and in lower case, so one mailbox is one user however it is typed. */
export class Email {
  private constructor(readonly value: string) {}

  static parse(raw: string, field = 'email'): Email {
    const value = raw.trim().toLowerCase().normalize('NFC');
    if (value.length > EMAIL_MAX_LENGTH || !FORMAT.test(value)) {
      refuse(field, 'must be an email address');
    }
    return new Email(value);
  }
}

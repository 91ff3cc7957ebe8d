import { Email, EMAIL_MAX_LENGTH } from '#domain/identity/email';
import { Password, PASSWORD_MAX_LENGTH, PASSWORD_MIN_LENGTH } from '#domain/identity/password';
import * as is from '../fields/kinds.js';

export const email = is.textFor(Email, { format: 'idn-email', maxLength: EMAIL_MAX_LENGTH });

export const newPassword = is.secret(
  is.textFor(Password, { minLength: PASSWORD_MIN_LENGTH, maxLength: PASSWORD_MAX_LENGTH }),
);

/** A password to check: one that is too short is simply wrong. */
export const givenPassword = is.secret(is.rawText(2 * PASSWORD_MAX_LENGTH));

export const token = is.secret(is.rawText(8192));

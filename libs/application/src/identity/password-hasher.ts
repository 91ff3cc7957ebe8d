import type { Password } from '#domain/identity/password';

export abstract class PasswordHasher {
  abstract hash(password: Password): Promise<string>;
  /** With no hash the answer is false, and takes as long, so that time reveals no email. */
  abstract matches(password: string, hash: string | null): Promise<boolean>;
}

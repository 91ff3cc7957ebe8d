import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import { DAY_MS, HOUR_MS } from '../time/durations.js';
import { MailedTokenErrors } from './identity-errors.js';
import type { User } from './user.js';

export type TokenPurpose = 'verify-email' | 'reset-password';

const LIFETIME_MS: Readonly<Record<TokenPurpose, number>> = {
  'verify-email': 7 * DAY_MS,
  'reset-password': HOUR_MS,
};

export interface MailedTokenState {
  id: string;
  userId: string;
  purpose: TokenPurpose;
  tokenHash: string;
  passwordVersion: number;
  used: boolean;
  expiresAt: Date;
}

/** Proves, once and for one purpose, that its holder reads the user's mail. */
export class MailedToken extends Entity<MailedTokenState> {
  static issue(
    id: string,
    user: User,
    purpose: TokenPurpose,
    tokenHash: string,
    now: Date,
  ): MailedToken {
    const { id: userId, passwordVersion } = user;
    const expiresAt = new Date(now.getTime() + LIFETIME_MS[purpose]);
    return new MailedToken({
      id,
      userId,
      purpose,
      tokenHash,
      passwordVersion,
      used: false,
      expiresAt,
    });
  }

  get userId(): string {
    return this.state.userId;
  }

  redeem(purpose: TokenPurpose, user: User, now: Date): void {
    const { state } = this;
    if (purpose !== state.purpose) throw new DomainError(MailedTokenErrors.unknown);
    if (state.used) throw new DomainError(MailedTokenErrors.used);
    if (purpose === 'reset-password' && state.passwordVersion !== user.passwordVersion) {
      throw new DomainError(MailedTokenErrors.revoked);
    }
    if (now >= state.expiresAt) throw new DomainError(MailedTokenErrors.expired);
    this.apply({ used: true });
  }
}

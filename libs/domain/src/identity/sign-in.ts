import { Entity } from '../kernel/entity.js';
import { failure, success, type Result } from '../kernel/result.js';
import { DAY_MS } from '../time/durations.js';
import { RefreshTokenErrors } from './identity-errors.js';
import { RefreshToken } from './refresh-token.js';
import type { User } from './user.js';

const REFRESH_TOKEN_LIFETIME_MS = 7 * DAY_MS;

export interface SignInState {
  id: string;
  userId: string;
  passwordVersion: number;
  /** Only the refresh token of this generation works. */
  generation: number;
  revoked: boolean;
  expiresAt: Date;
}

function expiryAfter(now: Date): Date {
  return new Date(now.getTime() + REFRESH_TOKEN_LIFETIME_MS);
}

/**
 * One login, and the family of refresh tokens that descends from it. The family's fate is this one
 * entity, so a refresh cannot slip past another refresh or a logout.
 */
export class SignIn extends Entity<SignInState> {
  static start(id: string, user: User, now: Date): SignIn {
    const { id: userId, passwordVersion } = user;
    const expiresAt = expiryAfter(now);
    return new SignIn({ id, userId, passwordVersion, generation: 1, revoked: false, expiresAt });
  }

  get userId(): string {
    return this.state.userId;
  }

  issueToken(id: string, tokenHash: string): RefreshToken {
    const { id: signInId, userId, generation, expiresAt } = this.state;
    return new RefreshToken({ id, userId, signInId, tokenHash, generation, expiresAt });
  }

  /**
   * Spends the token and starts the next generation. A token that comes twice has been copied, and
   * nobody can tell which holder is the thief, so that refusal also ends the sign-in.
   */
  renew(token: RefreshToken, user: User, now: Date): Result<undefined> {
    const { generation, revoked, passwordVersion, expiresAt } = this.state;
    if (token.generation !== generation) {
      this.revoke();
      return failure(RefreshTokenErrors.used);
    }
    if (revoked || passwordVersion !== user.passwordVersion) {
      return failure(RefreshTokenErrors.revoked);
    }
    if (now >= expiresAt) return failure(RefreshTokenErrors.expired);

    this.apply({ generation: generation + 1, expiresAt: expiryAfter(now) });
    return success();
  }

  revoke(): void {
    this.apply({ revoked: true });
  }

  /** Keeps step with one change. A sign-in that an earlier change has ended stays ended. */
  survivePasswordChange(): void {
    this.apply({ passwordVersion: this.state.passwordVersion + 1 });
  }
}

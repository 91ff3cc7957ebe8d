import { Entity } from '../kernel/entity.js';

export const REFRESH_TOKEN_LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

export interface RefreshTokenState {
  id: string;
  userId: string;
  tokenHash: string;
  expiresAt: Date;
}

export class RefreshToken extends Entity<RefreshTokenState> {
  static issue(id: string, userId: string, tokenHash: string, now: Date): RefreshToken {
    const expiresAt = new Date(now.getTime() + REFRESH_TOKEN_LIFETIME_MS);
    return new RefreshToken({ id, userId, tokenHash, expiresAt });
  }
}

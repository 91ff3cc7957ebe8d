import { Entity } from '../kernel/entity.js';

export interface RefreshTokenState {
  id: string;
  userId: string;
  signInId: string;
  tokenHash: string;
  /** Its place among the tokens of its sign-in. */
  generation: number;
  expiresAt: Date;
}

/** Issued by a sign-in, and never changed. It is kept after use, so that a reuse is recognized. */
export class RefreshToken extends Entity<RefreshTokenState> {
  get signInId(): string {
    return this.state.signInId;
  }

  get generation(): number {
    return this.state.generation;
  }
}

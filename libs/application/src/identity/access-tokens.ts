import type { Result } from '#domain/kernel/result';
import type { PublicKeyDto } from './key-set-dto.js';

export const ACCESS_TOKEN_LIFETIME_SECONDS = 15 * 60;

/** All that an access token says. Rights are read on each request. */
export interface Bearer {
  readonly userId: string;
  readonly signInId: string;
}

export abstract class AccessTokens {
  abstract issue(bearer: Bearer): Promise<string>;
  abstract verify(token: string): Promise<Result<Bearer>>;
  /** Every key whose signature is accepted. */
  abstract publicKeys(): readonly PublicKeyDto[];
}

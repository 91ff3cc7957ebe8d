import type { Result } from '#domain/kernel/result';

export const ACCESS_TOKEN_LIFETIME_SECONDS = 15 * 60;

/** An access token says who the user is and nothing else. Rights are read on each request. */
export abstract class AccessTokens {
  abstract issue(userId: string): Promise<string>;
  /** The id of the token's user. */
  abstract verify(token: string): Promise<Result<string>>;
}

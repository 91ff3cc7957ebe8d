import type { Problem } from '#domain/kernel/problem';

/** `auth` is the tighter one, for whatever lets a caller guess a secret or send a mail. */
export type RateLimit = 'general' | 'auth';

export abstract class RateLimits {
  /** Counts one request by `who`, and gives the refusal if it is one too many. */
  abstract count(limit: RateLimit, who: string): Promise<Problem | null>;
}

import { problem } from '#domain/kernel/problem';

export const RateLimitErrors = {
  exceeded: problem('too-many', 'request.rate_limited', 'Too many requests. Wait, then try again.'),
} as const;

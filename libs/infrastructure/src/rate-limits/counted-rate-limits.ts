import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Metrics } from '#application/metrics/metrics';
import { RateLimitErrors } from '#application/rate-limits/rate-limit-errors';
import { RateLimits, type RateLimit } from '#application/rate-limits/rate-limits';
import { Implements } from '#application/wiring/implements';
import type { Problem } from '#domain/kernel/problem';
import { Environment } from '../settings/environment.js';
import { MinuteCounters } from './minute-counters.js';

const HIGHEST = 1_000_000_000;

@Injectable()
@Implements(RateLimits)
export class CountedRateLimits implements RateLimits {
  private readonly perMinute: Readonly<Record<RateLimit, number>>;
  private readonly noteRefusal: (labels: { limit: RateLimit }) => void;

  constructor(
    environment: Environment,
    private readonly counters: MinuteCounters,
    metrics: Metrics,
  ) {
    // In development the callers are scripts, which load data as fast as they can.
    const [general, auth] = environment.isProduction ? [1200, 20] : [60_000, 600];
    this.perMinute = {
      general: environment.integer('RATE_LIMIT_PER_MINUTE', general, 0, HIGHEST),
      auth: environment.integer('AUTH_RATE_LIMIT_PER_MINUTE', auth, 0, HIGHEST),
    };
    this.noteRefusal = metrics.counter({
      name: 'rate_limited_total',
      help: 'Requests refused with 429.',
      labels: ['limit'],
    });
  }

  async count(limit: RateLimit, who: string): Promise<Problem | null> {
    const allowed = this.perMinute[limit];
    if (allowed === 0) return null;

    // Emails and addresses are personal, and have no place in Redis.
    const key = limit === 'auth' ? hash('sha256', who, 'base64url') : who;
    const [count, msLeft] = await this.counters.add(key);
    if (count <= allowed) return null;

    this.noteRefusal({ limit });
    return {
      ...RateLimitErrors.exceeded,
      retryAfterSeconds: Math.ceil(Math.max(msLeft, 1) / 1000),
    };
  }
}

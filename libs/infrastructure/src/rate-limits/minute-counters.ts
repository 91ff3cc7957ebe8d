import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { Clock } from '#application/context/clock';
import { MINUTE_MS } from '#domain/time/durations';
import { RedisConnection } from '../redis/redis-connection.js';

const MOST_KEYS = 50_000;

// One script, so that no counter is ever left without an expiry.
const COUNT = `
  local count = redis.call('INCR', KEYS[1])
  if count == 1 then redis.call('PEXPIRE', KEYS[1], ${MINUTE_MS}) end
  return { count, redis.call('PTTL', KEYS[1]) }`;

export type Tally = readonly [count: number, msLeft: number];

/** Counts for each key during the minute that starts with its first count. */
@Injectable()
export class MinuteCounters {
  private readonly own = new LRUCache<string, { count: number; endsAt: number }>({
    max: MOST_KEYS,
  });

  constructor(
    private readonly redis: RedisConnection,
    private readonly clock: Clock,
  ) {}

  /** The instance always counts too, so that losing Redis does not start the minute afresh. */
  async add(key: string): Promise<Tally> {
    const own = this.addHere(key);
    if (!this.redis.isUp) return own;
    const shared = await this.redis.attempt(
      (client) => client.eval(COUNT, 1, `rate:${key}`) as Promise<Tally>,
    );
    return shared ?? own;
  }

  private addHere(key: string): Tally {
    const now = this.clock.now().getTime();
    let minute = this.own.get(key);
    if (!minute || minute.endsAt <= now) {
      minute = { count: 0, endsAt: now + MINUTE_MS };
      this.own.set(key, minute);
    }
    return [++minute.count, minute.endsAt - now];
  }
}

import { anything, instance, when } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import type { Clock } from '#application/context/clock';
import type { RedisConnection } from '../redis/redis-connection.js';
import { MinuteCounters } from './minute-counters.js';

function setUp(...instants: number[]) {
  const [redis, clock] = [mockPort<RedisConnection>(), mockPort<Clock>()];
  when(clock.now()).thenReturn(...instants.map((instant) => new Date(instant)));
  return { redis, counters: new MinuteCounters(instance(redis), instance(clock)) };
}

describe('MinuteCounters', () => {
  it('starts afresh a minute after the first count', async () => {
    const { redis, counters } = setUp(5000, 64_999, 65_000);
    when(redis.isUp).thenReturn(false);

    expect(await counters.add('kim')).toEqual([1, 60_000]);
    expect(await counters.add('kim')).toEqual([2, 1]);
    expect(await counters.add('kim')).toEqual([1, 60_000]);
  });

  it('prefers the shared count, and carries on with its own when that fails', async () => {
    const { redis, counters } = setUp(0);
    when(redis.isUp).thenReturn(true);
    when(redis.attempt(anything())).thenResolve([7, 100]).thenResolve(null);

    expect(await counters.add('kim')).toEqual([7, 100]);
    expect(await counters.add('kim')).toEqual([2, 60_000]);
  });
});

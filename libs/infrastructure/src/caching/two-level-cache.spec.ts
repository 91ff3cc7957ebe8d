import { anything, instance, when } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import type { Metrics } from '#application/metrics/metrics';
import { invalid } from '#domain/kernel/problem';
import { failure, success, type Result } from '#domain/kernel/result';
import type { RedisConnection } from '../redis/redis-connection.js';
import { Environment } from '../settings/environment.js';
import { TwoLevelCache } from './two-level-cache.js';

function setUp(answer: Result<unknown>, megabytes = '1') {
  const [redis, metrics] = [mockPort<RedisConnection>(), mockPort<Metrics>()];
  when(redis.attempt(anything())).thenResolve(null);
  when(metrics.counter(anything())).thenReturn(() => undefined);
  const environment = new Environment({ CACHE_SIZE_MB: megabytes });
  const cache = new TwoLevelCache(
    environment,
    instance(redis),
    { version: '1' },
    instance(metrics),
  );
  const compute = jest.fn(() => Promise.resolve(answer));
  return { compute, ask: (key = 'key') => cache.through(key, compute) };
}

describe('TwoLevelCache', () => {
  it('computes once for many misses at once, and not again', async () => {
    const { ask, compute } = setUp(success(7));
    const answers = await Promise.all([ask(), ask(), ask()]);

    expect([...answers, await ask()]).toEqual(Array(4).fill(success(7)));
    expect(compute).toHaveBeenCalledTimes(1);
  });

  it('keeps neither a failure nor an error', async () => {
    const { ask, compute } = setUp(failure(invalid('from', 'is wrong')));
    compute.mockRejectedValueOnce(new Error('Lost.'));

    await expect(ask()).rejects.toThrow('Lost.');
    await ask();
    await ask();
    expect(compute).toHaveBeenCalledTimes(3);
  });

  it('drops the oldest answer to stay within its size', async () => {
    const { ask, compute } = setUp(success('x'.repeat(400_000)));
    for (const key of ['a', 'b', 'c', 'b']) await ask(key);
    expect(compute).toHaveBeenCalledTimes(3);

    await ask('a');
    expect(compute).toHaveBeenCalledTimes(4);
  });

  it('is off with a size of 0', async () => {
    const { ask, compute } = setUp(success(7), '0');
    await ask();
    await ask();
    expect(compute).toHaveBeenCalledTimes(2);
  });
});

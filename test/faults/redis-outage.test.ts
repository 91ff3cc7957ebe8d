import { Redis } from 'ioredis';
import { QueryCache } from '#application/caching/query-cache';
import { Dependencies } from '#application/health/dependencies';
import { RateLimits } from '#application/rate-limits/rate-limits';
import { success } from '#domain/kernel/result';
import { startApplication } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { ownName, REDIS_SERVER } from '../support/real-servers.js';
import { startTcpProxy } from '../support/tcp-proxy.js';

const prefix = ownName();
let redis, proxy, one, other;

const ask = (app, key, value) => app.get(QueryCache).through(key, async () => success(value));
const isRefused = async (app, who) => (await app.get(RateLimits).count('auth', who)) !== null;
const bothAre = (state) =>
  eventually(() => {
    for (const app of [one, other]) expect(app.get(Dependencies).states().redis).toBe(state);
  });

async function expectSharing() {
  await bothAre('up');
  const key = `${ownName()}@example.org`;
  await ask(one, key, 'first');
  const refusals = [await isRefused(one, key), await isRefused(other, key)];

  expect([...refusals, await isRefused(other, key)]).toEqual([false, false, true]);
  expect(await ask(other, key, 'second')).toEqual(success('first'));
}

beforeAll(async () => {
  redis = new Redis(REDIS_SERVER);
  proxy = await startTcpProxy(REDIS_SERVER);
  proxy.cut();
  const settings = { REDIS_URL: proxy.url, REDIS_PREFIX: prefix, AUTH_RATE_LIMIT_PER_MINUTE: '2' };
  one = await startApplication({ settings });
  other = await startApplication({ settings });
});

afterAll(async () => {
  await Promise.all([one.stop(), other.stop()]);
  await proxy.close();
  for (const key of await redis.keys(`${prefix}:*`)) await redis.del(key);
  await redis.quit();
});

it('starts without Redis, and shares answers and counts once it is there', async () => {
  await bothAre('degraded');
  proxy.restore();
  await expectSharing();
});

it('stores no email, and nothing for more than a minute', async () => {
  const keys = await redis.keys(`${prefix}:[cr]a*`);
  expect(keys).toHaveLength(2);
  for (const key of keys) {
    expect(key).not.toContain('example.org');
    expect(await redis.pttl(key)).toBeGreaterThan(0);
    expect(await redis.pttl(key)).toBeLessThanOrEqual(60_000);
  }
});

it.each(['cut', 'stall'])('answers and limits alone during a %s, then shares', async (fault) => {
  proxy[fault]();
  for (const app of [one, other]) {
    const refusals = [await isRefused(app, fault), await isRefused(app, fault)];
    expect([...refusals, await isRefused(app, fault)]).toEqual([false, false, true]);
    expect(await ask(app, fault, 'computed')).toEqual(success('computed'));
  }
  await bothAre('degraded');

  proxy.restore();
  await expectSharing();
});

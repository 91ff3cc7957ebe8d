import { randomBytes } from 'node:crypto';
import { Database } from '#infrastructure/database/database';
import { DatabaseUnavailable } from '#infrastructure/database/database-errors';
import { raw, sql } from '#infrastructure/database/sql';
import { startApplication } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { logOf, outagesOf } from '../support/log.js';
import { signUp } from '../support/people.js';
import { DATABASE_SERVER as SERVER } from '../support/real-servers.js';
import { startService } from '../support/service.js';
import { createStorage, query } from '../support/storage.js';
import { startTcpProxy } from '../support/tcp-proxy.js';

const name = `petfolio_test_${randomBytes(6).toString('hex')}`;
const direct = { DATABASE_URL: new URL(`/${name}`, SERVER).href };
let proxy;
let settings;

beforeAll(async () => {
  await query({ DATABASE_URL: SERVER }, `CREATE DATABASE ${name}`);
  proxy = await startTcpProxy(direct.DATABASE_URL);
  settings = { DATABASE_URL: proxy.url, DATABASE_POOL_SIZE: '2', DATABASE_TIMEOUT_MS: '1000' };
});
afterEach(() => proxy.restore());
afterAll(async () => {
  await proxy.close();
  await query({ DATABASE_URL: SERVER }, `DROP DATABASE ${name}`);
});

describe('a call to MySQL', () => {
  let app;
  let database;
  const one = () => database.all(sql`SELECT 1 AS one`);
  const works = () => eventually(() => expect(one()).resolves.toEqual([{ one: 1 }]));

  beforeAll(async () => {
    app = await startApplication({ settings: { ...settings, DATABASE_STATEMENT_MS: '3000' } });
    database = app.get(Database);
  });
  beforeEach(works);
  afterAll(() => app.stop());

  it('may outlast the time-out while the server works on it', async () => {
    expect(await database.all(raw('SELECT SLEEP(2) AS slept'))).toEqual([{ slept: 0 }]);
  });

  it('may not work for ever', async () => {
    await expect(database.all(raw('SELECT SLEEP(10)'))).rejects.toThrow(DatabaseUnavailable);
    expect(database.isAvailable).toBe(true);
  });

  it('gives up waiting for a full pool, and leaks no connection', async () => {
    const fill = () => Promise.all([database.begin(), database.begin()]);
    const held = await fill();
    await expect(one()).rejects.toThrow(DatabaseUnavailable);
    expect(database.isAvailable).toBe(true);

    for (const transaction of held) await transaction.rollback();
    for (const transaction of await fill()) await transaction.commit();
  });

  it('gives up on a stalled COMMIT, and then fails without asking', async () => {
    const transaction = await database.begin();
    await transaction.increment('account_sequences', 'stalled', 1);
    proxy.stall();

    await expect(transaction.commit()).rejects.toThrow(DatabaseUnavailable);
    await transaction.rollback();
    expect(database.isAvailable).toBe(false);
    const atOnce = Promise.race([one(), new Promise(setImmediate)]);
    await expect(atOnce).rejects.toThrow(DatabaseUnavailable);

    proxy.restore();
    await works();
    await database.transaction((writer) => writer.increment('account_sequences', 'stalled', 1));
  });

  it('replaces all connections when one has gone silent on a server that answers', async () => {
    await Promise.all([one(), one()]);
    proxy.strand();

    await expect(one()).rejects.toThrow(DatabaseUnavailable);
    expect(await Promise.all([one(), one()])).toHaveLength(2);
  });
});

it.each(['cut', 'stall'])('answers 503 after a %s, logs it once and recovers', async (fault) => {
  const storage = await createStorage();
  const service = await startService({ ...storage.env, ...settings });
  try {
    const { api, accountId, addAnimal } = await signUp({}, service);
    const burst = () =>
      Promise.all(Array.from({ length: 20 }, () => api.getAccount({ accountId })));

    proxy[fault]();
    for (const { status, headers, body } of [...(await burst()), ...(await burst())]) {
      expect([status, body.code]).toEqual([503, 'database.unavailable']);
      expect(headers.get('retry-after')).toBe('5');
    }
    await eventually(() => expect(outagesOf(service, 'database')).toEqual(['down']));

    proxy.restore();
    await eventually(() => addAnimal());
    expect((await burst()).map(({ status }) => status)).toEqual(Array(20).fill(200));
    expect(outagesOf(service, 'database')).toEqual(['down', 'back']);
    expect(logOf(service).filter(({ level }) => level === 'error')).toHaveLength(1);
    expect(await service.stop()).toBe(0);
  } finally {
    await service.stop('SIGKILL');
    await storage.remove();
  }
});

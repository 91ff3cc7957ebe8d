import { Cluster } from '../support/cluster.js';
import { eventually } from '../support/eventually.js';
import { rawRequest } from '../support/http.js';
import { expectNothingLost, Load } from '../support/load.js';
import { signUp } from '../support/people.js';
import { scrape } from '../support/production.js';

jest.setTimeout(300_000);

/** Far above the time-outs, and far below waiting for the server: a bound on hanging, not speed. */
const HUNG_MS = 20_000;

const cluster = new Cluster();
let kim;
let load;

beforeAll(async () => {
  await cluster.prepare();
  await cluster.start();
  kim = await signUp({}, cluster.instances[0]);
});
afterAll(() => cluster.remove());
beforeEach(async () => {
  load = new Load(cluster.nginx.send, kim, (await kim.addAnimal()).id);
  await load.progress(20);
});
afterEach(async () => {
  for (const proxy of Object.values(cluster.proxies)) proxy.restore();
  await load.stop();
  await cluster.reports(200, { status: 'ok' });
});

async function expectRecovery(server) {
  cluster.proxies[server].restore();
  await cluster.reports(200, { status: 'ok' });
  await load.progress(20);

  await expectNothingLost(cluster, load);
  expect(load.answers.filter(({ ms }) => ms > HUNG_MS)).toEqual([]);
}

async function degrade(server, fault) {
  cluster.proxies[server][fault]();
  const dependencies = { database: 'up', [server]: 'degraded' };
  await cluster.reports(200, { status: 'degraded', dependencies });
  await load.progress(40);
}

describe.each(['cut', 'stall'])('through a %s', (fault) => {
  it('of Redis, every request is answered, and none from a stale cache', async () => {
    const path = `/api/v1/accounts/${kim.accountId}/summary`;
    const living = async () =>
      (await rawRequest(path, { as: kim }, cluster.instances[1])).body.living;
    const before = await living();

    await degrade('redis', fault);
    await kim.addAnimal();
    expect(await living()).toBe(before + 1);

    await expectRecovery('redis');
    expect(await living()).toBe(before + 1);
    expect(load.failures).toEqual([]);
  });

  it('of RabbitMQ, every request is answered, and the events catch up', async () => {
    await degrade('rabbitmq', fault);
    const metrics = await scrape(cluster.instances[0]);
    expect(metrics['dependency_up{name="rabbitmq"}']).toBe(0);
    expect(metrics['outbox_pending{handler="announce-event"}']).toBeGreaterThanOrEqual(30);

    await expectRecovery('rabbitmq');
    expect(load.failures).toEqual([]);
  });

  it('of MariaDB, requests get 503 quickly, and then succeed with no restart', async () => {
    cluster.proxies.database[fault]();
    await cluster.reports(503, { code: 'database.unavailable' });
    const known = load.answers.length;
    await eventually(() => expect(load.answers.length).toBeGreaterThan(known + 100));

    const times = load.answers.slice(known).map(({ ms }) => ms);
    expect(times.sort((a, b) => a - b)[50]).toBeLessThan(1000);
    expect((await cluster.nginx.send('/health/live')).status).toBe(200);
    expect((await scrape(cluster.instances[0])).pool_size).toBe(10);

    await expectRecovery('database');
    const refusals = load.failures.map(
      ({ status, code, retryAfter }) => `${status} ${code} ${retryAfter}`,
    );
    expect([...new Set(refusals)]).toEqual(['503 database.unavailable 5']);
  });
});

it('stops cleanly while all three are stalled', async () => {
  await load.stop();
  for (const proxy of Object.values(cluster.proxies)) proxy.stall();

  const codes = await Promise.all(cluster.instances.map((instance) => instance.stop()));

  for (const proxy of Object.values(cluster.proxies)) proxy.restore();
  await cluster.start();
  expect(codes).toEqual([0, 0]);
  await expectNothingLost(cluster, load);
});

import mysql from 'mysql2/promise';
import { FILE_MAX_BYTES } from '#domain/files/file-limits';
import { discoverModel } from '#server/composition/model';
import { fakeEmail } from '../fakers/input.js';
import { clientFor, ok } from '../support/client.js';
import { Cluster } from '../support/cluster.js';
import { eventually } from '../support/eventually.js';
import { expectProblem } from '../support/http.js';
import { signUp } from '../support/people.js';
import { METRICS_TOKEN, scrape } from '../support/production.js';

jest.setTimeout(180_000);

const [LIMIT, AUTH_LIMIT] = [60, 8];
const cluster = new Cluster();
const send = (path, options = {}) => cluster.nginx.send(path, options);
const newUser = () => signUp({}, cluster.instances[0]);
const clientsOf = (user) => cluster.instances.map(({ url }) => clientFor(url, user.accessToken));

/** Holds the migration lock until both instances want it, so that they truly meet. */
async function startTogether() {
  const connection = await mysql.createConnection(cluster.storage.env.DATABASE_URL);
  await connection.query("SELECT GET_LOCK(CONCAT('petfolio:', MD5(DATABASE())), 0)");
  const waiting =
    "SELECT id FROM information_schema.processlist WHERE db = DATABASE() AND state = 'User lock'";
  const met = eventually(async () => expect(await cluster.query(waiting)).toHaveLength(2), 60_000);
  await Promise.all([cluster.start(), met.finally(() => connection.end())]);
}

beforeAll(async () => {
  await cluster.prepare({
    RATE_LIMIT_PER_MINUTE: `${LIMIT}`,
    AUTH_RATE_LIMIT_PER_MINUTE: `${AUTH_LIMIT}`,
  });
  await startTogether();
});
afterAll(() => cluster.remove());

it('migrates an empty database once when both start together', async () => {
  const applied = await cluster.query('SELECT name FROM migrations ORDER BY id');
  const { migrations } = await discoverModel();

  expect(applied.map(({ name }) => name)).toEqual(migrations.map(({ name }) => name));
});

it('shows a write through one in the very next read through the other, cached or not', async () => {
  const kim = await newUser();
  const { accountId } = kim;
  const clients = clientsOf(kim);

  for (let count = 1; count <= 6; count += 1) {
    const [writer, reader] = count % 2 ? clients : clients.toReversed();
    const summary = () => ok(reader.getAccountSummary({ accountId }));
    const agenda = () =>
      ok(reader.getAccountAgenda({ accountId, from: '2031-01-01', to: '2031-01-01' }));
    await summary();

    const name = `Pup ${count}`;
    const { id: animalId } = await ok(writer.createAnimal({ accountId, name, species: 'dog' }));
    expect((await summary()).living).toBe(count);
    expect((await ok(reader.getAnimal({ animalId }))).name).toBe(name);

    await agenda();
    await ok(writer.addVisit({ animalId, date: '2031-01-01', reason: 'Check-up' }));
    expect((await agenda()).items).toHaveLength(count);
    await summary();
  }
  // Each later round began with a summary that the other instance had computed.
  expect(
    (await scrape(cluster.instances[0]))['cache_lookups_total{source="redis"}'],
  ).toBeGreaterThan(0);
});

describe('nginx', () => {
  it('serves HTTPS, lets only probes use plain HTTP, and hides the metrics', async () => {
    const { sendPlain } = cluster.nginx;
    const claim = { headers: { 'X-Forwarded-Proto': 'https' } };

    expectProblem(await send('/api/v1/me'), 401, 'auth.token_missing');
    expectProblem(await sendPlain('/api/v1/me', claim), 403, 'request.not_https');
    expect((await sendPlain('/health/ready')).status).toBe(200);
    expect((await send('/metrics', { as: { accessToken: METRICS_TOKEN } })).status).toBe(404);
  });

  it('passes the largest upload, and refuses more with a problem document', async () => {
    const kim = await newUser();
    const path = `/api/v1/animals/${(await kim.addAnimal()).id}/documents?name=scan.pdf`;
    const upload = (size) =>
      send(path, { as: kim, method: 'POST', body: Buffer.alloc(size, '%PDF-1.7\n') });

    expect((await upload(FILE_MAX_BYTES)).status).toBe(201);
    expectProblem(await upload(FILE_MAX_BYTES + 1), 413, 'request.too_large');
    expectProblem(await upload(FILE_MAX_BYTES * 1.2), 413, 'request.too_large');
  });
});

describe('a rate limit holds across both', () => {
  async function statusesOf(count, call) {
    const statuses = [];
    for (let n = 0; n < count; n += 1) statuses.push((await call(n)).status);
    return statuses;
  }

  it('for a user', async () => {
    const clients = clientsOf(await newUser());

    const statuses = await statusesOf(LIMIT + 2, (n) => clients[n % 2].getMe());

    expect(statuses).toEqual([...Array(LIMIT).fill(200), 429, 429]);
  });

  it('for an address, whichever it claims to have', async () => {
    const logIn = (n) =>
      send('/api/v1/auth/login', {
        method: 'POST',
        // Another address on this machine, so that the sign-ups above do not count against it.
        localAddress: '127.0.0.2',
        headers: { 'X-Forwarded-For': `192.0.2.${n}` },
        body: { email: fakeEmail(), password: 'not the password' },
      });

    const statuses = await statusesOf(AUTH_LIMIT + 2, logIn);

    expect(statuses).toEqual([...Array(AUTH_LIMIT).fill(401), 429, 429]);
    expect(Number((await logIn(0)).headers.get('retry-after'))).toBeGreaterThan(0);
    for (const instance of cluster.instances) expect(instance.output()).toContain('LoginCommand');
  });
});

import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { fakeSignUp, fakeWeighing } from '../fakers/input.js';
import { clientFor, ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { expectProblem, rawRequest, sendAndClose } from '../support/http.js';
import { signUp } from '../support/people.js';
import { runPetfolio, startService } from '../support/service.js';
import { createStorage, query } from '../support/storage.js';

let storage, service;
beforeEach(async () => (storage = await createStorage()));
afterEach(async () => {
  await service?.stop();
  await storage.remove();
});

const run = (args, settings = {}) => runPetfolio(args, { ...storage.env, ...settings });
const serve = async (settings) => (service = await startService({ ...storage.env, ...settings }));

async function expectOneLine(args, settings, message) {
  const { code, output } = await run(args, settings);

  expect(output).toMatch(/^petfolio: [^\n]+\n$/);
  expect(output).toContain(message);
  expect(code).toBe(1);
  return output;
}

async function holdPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { port: server.address().port, release: () => once(server.close(), 'close') };
}

it('lists its commands for --help', async () => {
  expect(await run(['--help'])).toEqual({
    code: 0,
    output: expect.stringMatching(/^Usage.* serve .* migrate /s),
  });
});

describe('stops with one line', () => {
  it('for a command that it does not have', () => expectOneLine(['bark'], {}, '"bark"'));

  it('for a bad setting', () =>
    expectOneLine(['serve'], { LOG_LEVEL: 'loud' }, 'setting LOG_LEVEL'));

  it('for a port in use', async () => {
    const { port, release } = await holdPort();

    await expectOneLine(['serve'], { PORT: String(port) }, 'port is in use').finally(release);
  });

  it('for a database that cannot be reached, without its password', async () => {
    const { port, release } = await holdPort();
    await release();
    const DATABASE_URL = `mysql://kim:sesame@127.0.0.1:${port}/pets`;

    const line = await expectOneLine(['serve'], { DATABASE_URL }, `database at 127.0.0.1:${port}`);

    expect(line).not.toContain('sesame');
  });
});

it('leaves migrations to "migrate" when told to, and hides its documentation in production', async () => {
  const { privateKey } = generateKeyPairSync('ed25519');
  const keyFile = join(storage.env.DATA_DIR, 'key.pem');
  writeFileSync(keyFile, privateKey.export({ type: 'pkcs8', format: 'pem' }));
  const production = {
    NODE_ENV: 'production',
    MIGRATE_ON_START: 'false',
    JWT_PRIVATE_KEY_FILE: keyFile,
    PASSWORD_HASH_COST: '15',
    APP_URL: 'https://app.example.org',
  };

  await expectOneLine(['serve'], production, 'petfolio migrate');
  expect(await run(['migrate'], production)).toEqual({
    code: 0,
    output: expect.stringMatching(/^Applied .*up to date/s),
  });
  await serve(production);

  const ready = await rawRequest(
    '/health/ready',
    { headers: { Origin: 'http://localhost' } },
    service,
  );
  expect([ready.status, ready.headers.get('access-control-allow-origin')]).toEqual([200, null]);
  for (const path of ['/', '/docs', '/openapi.json']) {
    expectProblem(await rawRequest(path, {}, service), 404, 'route.not_found');
  }
});

it('reads every date the same after a restart in another time zone', async () => {
  await serve({ TZ: 'Pacific/Honolulu' });
  expect(service.output()).toContain(`Swagger UI at ${service.url}/docs`);
  const kim = await signUp({}, service);
  const dates = { dateOfBirth: '2019-01-01', dateOfDeath: '2024-12-31' };
  const weighing = fakeWeighing({ measuredOn: '2024-01-01', time: '00:30' });
  const { id: animalId } = await kim.addAnimal(dates);
  await ok(kim.api.recordWeight({ animalId, ...weighing }));
  const before = await ok(kim.api.getAnimal({ animalId }));

  expect(await service.stop()).toBe(0);
  await serve({ TZ: 'Pacific/Tongatapu' });

  expect(before).toMatchObject({ ...dates, latestWeight: weighing });
  expect(await ok(clientFor(service.url, kim.accessToken).getAnimal({ animalId }))).toEqual(before);
});

it('logs 499 and stores nothing when the client hangs up', async () => {
  // A real hash takes long enough for the server to see the connection close.
  await serve({ PASSWORD_HASH_COST: '16' });
  const body = JSON.stringify(fakeSignUp());
  const head = [
    'POST /api/v1/auth/register HTTP/1.1',
    'Host: localhost',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];

  await sendAndClose(`${head.join('\r\n')}\r\n\r\n${body}`, service);

  await eventually(() => expect(service.output()).toMatch(/"status":499.*RegisterCommand/), 10_000);
  expect(await query(storage.env, 'SELECT id FROM users')).toEqual([]);
});

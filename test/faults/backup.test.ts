import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { fakeWeighing } from '../fakers/input.js';
import { allPages, clientFor, ok } from '../support/client.js';
import { rawRequest } from '../support/http.js';
import { Load } from '../support/load.js';
import { anonymous, signUp } from '../support/people.js';
import { fileIn } from '../support/production.js';
import { DATABASE_SERVER } from '../support/real-servers.js';
import { startService } from '../support/service.js';
import { createStorage, query } from '../support/storage.js';

jest.setTimeout(180_000);

const DOCS = readFileSync(join(__dirname, '../../docs/operations.md'), 'utf8');
const undo = [];
afterEach(async () => {
  while (undo.length > 0) await undo.pop()();
});

/** Runs the commands that stand under a heading of the docs. */
function runSection(heading, cwd, variables) {
  const [, commands] = new RegExp(`### ${heading}\n[^#]*?\`\`\`sh\n(.*?)\`\`\``, 's').exec(DOCS);
  const env = { PATH: process.env.PATH, ...variables };
  return promisify(execFile)('sh', ['-euc', commands], { cwd, env });
}

/** What the commands need, and the settings that name what they restore. */
const PLACES = {
  SQLite({ DATA_DIR }) {
    const NEW_DATA_DIR = join(DATA_DIR, 'restored');
    return { variables: { DATA_DIR, NEW_DATA_DIR }, restored: { DATA_DIR: NEW_DATA_DIR } };
  },
  MySQL({ DATA_DIR, DATABASE_URL }) {
    const { hostname, port, username, password, pathname } = new URL(DATABASE_URL);
    const client = { host: hostname, port: port || 3306, user: username, password };
    const lines = Object.entries(client).map(
      ([key, value]) => `${key}="${decodeURIComponent(value)}"`,
    );
    fileIn(DATA_DIR, 'client.cnf', ['[client]', ...lines, ''].join('\n'));
    const [DATABASE, NEW_DATABASE] = [pathname.slice(1), `${pathname.slice(1)}_restored`];
    undo.push(() => query({ DATABASE_URL }, `DROP DATABASE IF EXISTS ${NEW_DATABASE}`));
    const restored = { DATA_DIR, DATABASE_URL: `${DATABASE_URL}_restored` };
    return { variables: { DATABASE, NEW_DATABASE }, restored };
  },
};

async function serve(settings) {
  const service = await startService(settings);
  undo.push(service.stop);
  return service;
}

it.each([
  ['SQLite', null],
  ['MySQL', DATABASE_SERVER],
])('restores whole a backup of %s made while writes go on', async (database, server) => {
  const { env, remove } = await createStorage(server);
  undo.push(remove);
  const { variables, restored } = PLACES[database](env);
  const service = await serve(env);
  const kim = await signUp({}, service);
  const { id: animalId, name } = await kim.addAnimal({ name: 'Zoë 🐈 \\ \'"' });
  const file = Buffer.concat([Buffer.from('%PDF-1.7\n'), randomBytes(9_000_000)]);
  const { id: documentId } = await ok(kim.api.addDocument({ animalId, name: 'scan.pdf', file }));
  const send = (path, { body, ...rest }) =>
    rawRequest(path, { ...rest, body: JSON.stringify(body) }, service);
  const load = new Load(send, kim, animalId);
  undo.push(() => load.stop());

  await load.progress(30);
  const before = load.written.map(({ id }) => id);
  await runSection(`Back up ${database}`, env.DATA_DIR, variables);
  await load.progress(10);
  await load.stop();
  await service.stop();
  await runSection(`Restore ${database}`, env.DATA_DIR, variables);

  const copy = await serve(restored);
  const { email, password } = kim;
  const api = clientFor(
    copy.url,
    (await ok(anonymous(copy).login({ email, password }))).accessToken,
  );
  const ids = (await allPages(api.listWeights, { animalId })).map(({ id }) => id).sort();
  expect(load.failures).toEqual([]);
  expect(ids).toEqual(expect.arrayContaining(before));
  expect(ids.length).toBeLessThan(load.written.length);
  expect((await ok(api.getAnimal({ animalId }))).name).toBe(name);
  expect(file.equals(await ok(api.downloadDocument({ documentId })))).toBe(true);

  // One instant: each weight has its change and its idempotency record, and neither has more.
  const changes = await query(restored, "SELECT resourceId FROM changes WHERE type = 'weight'");
  expect(changes.map(({ resourceId }) => resourceId).sort()).toEqual(ids);
  expect(await query(restored, 'SELECT userId FROM idempotency_records')).toHaveLength(ids.length);
  await ok(api.recordWeight({ animalId, ...fakeWeighing() }));
});

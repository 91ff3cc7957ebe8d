import mysql from 'mysql2/promise';
import { sectionOf } from '#api/routing/route';
import { Database } from '#infrastructure/database/database';
import { classesIn } from '#server/composition/discover';
import { startApplication, valueOf } from '../support/application.js';
import { operations } from '../support/contract.js';
import { sharedService } from '../support/people.js';
import { query } from '../support/storage.js';
import { createWorld } from '../support/world.js';

// The application runs here, where its statements can be seen, on the shared server's database.
const { env } = sharedService();
let app, world, endpoints;
beforeAll(async () => {
  [app, world] = await Promise.all([
    startApplication({ settings: { ...env, LOG_LEVEL: 'silent' } }),
    createWorld(),
  ]);
  endpoints = (await classesIn('libs/api')).flatMap((type) => sectionOf(type)?.endpoints ?? []);
  for (const name of ['Bella', 'Benno', 'Bo']) await world.owner.addAnimal({ name });
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => app.stop());

async function scansOnSqlite({ text, values }) {
  const steps = (await query(env, `EXPLAIN QUERY PLAN ${text}`, values)).map((row) => row.detail);
  const subqueries = steps.map((step) => /^(?:MATERIALIZE|CO-ROUTINE) (\S+)/.exec(step)?.[1]);
  const scanned = steps.map((step) => /^SCAN (\w+)/.exec(step)?.[1]);
  return scanned.filter((name) => name && name !== 'CONSTANT' && !subqueries.includes(name));
}

async function scansOnMysql({ text, values }) {
  const connection = await mysql.createConnection(env.DATABASE_URL);
  try {
    // Tables this small can be cheaper to scan, so a scan counts if no index could have served.
    await connection.query('SET SESSION max_seeks_for_key = 1');
    const [steps] = await connection.query(`EXPLAIN ${text}`, values);
    return steps
      .filter((step) => ['ALL', 'index'].includes(step.type) && !step.table.startsWith('<'))
      .filter((step) => step.possible_keys === null || step.rows > 1000)
      .map(({ table }) => table);
  } finally {
    await connection.end();
  }
}

const scansIn = env.DATABASE_URL ? scansOnMysql : scansOnSqlite;

async function expectNoScan(operation, filter) {
  const { request } = endpoints.find(({ operationId }) => operationId === operation.operationId);
  const input = { ...(await world.inputFor(operation)), ...filter, limit: 1 };
  const statements = jest.spyOn(app.get(Database), 'all');
  const send = (fields) => valueOf(app.send(request, fields, { userId: world.owner.userId }));

  const { nextCursor } = await send(input);
  if (nextCursor) await send({ ...input, cursor: nextCursor });

  expect(statements).toHaveBeenCalled();
  for (const [statement] of statements.mock.calls) {
    expect({ ...statement, scans: await scansIn(statement) }).toEqual({ ...statement, scans: [] });
  }
}

const lists = operations.filter((operation) => operation.namesIn('query').includes('cursor'));

it.each(lists.map((one) => [one.operationId, one]))('%s scans no table', (_name, operation) =>
  expectNoScan(operation, {}),
);

it.each([
  { q: 'b' },
  { q: '985', sort: '-createdAt' },
  { species: 'cat' },
  { status: 'living' },
  { status: 'deleted' },
  { sort: '-createdAt' },
])('listAnimals scans no table for %j', (filter) =>
  expectNoScan(
    lists.find(({ operationId }) => operationId === 'listAnimals'),
    filter,
  ),
);

it('knows a scan when it sees one', async () => {
  const text = 'SELECT name FROM animals WHERE breed = ?';

  expect(await scansIn({ text, values: ['Beagle'] })).toEqual(['animals']);
});

// The floor: the same job on bare Fastify and prepared statements, with no layer in between.
import { createPublicKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import Fastify from 'fastify';
import { jwtVerify } from 'jose';
import mysql from 'mysql2';
import pino from 'pino';
import { v7 as uuidV7 } from 'uuid';
import { oncePerTurn } from '#infrastructure/logging/once-per-turn';
import { ageOf, cursorAfter, gramsOf, loggedFields, todayIn, UNITS } from '../animal-json.js';
import * as sql from './statements.js';

const key = createPublicKey(readFileSync(process.env.JWT_PRIVATE_KEY_FILE));
const log = pino({ base: null }, oncePerTurn(pino.destination({ sync: true })));
const pool = mysql.createPool({ uri: process.env.DATABASE_URL, rowsAsArray: true, trace: false });
pool.on('connection', (one) => one.query('SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED'));

const call = (start) =>
  new Promise((resolve, reject) =>
    start((error, value) => (error ? reject(error) : resolve(value))),
  );
const execute = (on, text, values) => call((done) => on.execute(text, values, done));

function animalOf(row, role, today) {
  const [, , , , , , , , , , , , nicknames, , neutered, dateOfBirth, estimated, dateOfDeath] = row;
  return {
    id: row[0],
    version: row[1],
    createdAt: row[2],
    updatedAt: row[3],
    accountId: row[4],
    name: row[5],
    reference: row[6],
    species: row[7],
    speciesDetail: row[8],
    breed: row[9],
    colour: row[10],
    temperament: row[11],
    nicknames: JSON.parse(nicknames),
    sex: row[13],
    neutered: neutered === null ? null : neutered === 1,
    dateOfBirth,
    dateOfBirthEstimated: estimated === 1,
    dateOfDeath,
    microchip: row[18],
    status: row[19],
    age: ageOf(dateOfBirth, dateOfDeath ?? today),
    latestWeight: row[21] && {
      id: row[21],
      value: row[22],
      unit: row[23],
      grams: row[24],
      measuredOn: row[25],
      time: row[26],
    },
    hasPhoto: row[27] !== null,
    role,
  };
}

const app = Fastify();
const verified = new Map();
app.decorateRequest('userId', null);

app.addHook('onRequest', (request, reply, done) => {
  const token = request.headers.authorization?.slice('Bearer '.length) ?? '';
  const accept = (claims) => {
    request.userId = claims.sub;
    done();
  };
  const known = verified.get(token);
  if (known?.exp * 1000 > Date.now()) return accept(known);
  jwtVerify(token, key, { issuer: 'petfolio', audience: 'petfolio-api' }).then(
    ({ payload }) => accept(verified.set(token, payload).get(token)),
    () => void reply.status(401).send(),
  );
});

app.addHook('onResponse', ({ id: requestId, userId, routeOptions }, reply, done) => {
  const { statusCode: outcome, elapsedTime: durationMs } = reply;
  log.info({ requestId, userId, outcome, durationMs }, routeOptions.url);
  done();
});

async function getTogether({ params, userId }, reply) {
  const [row] = await execute(pool, sql.GET, [userId, params.id]);
  return row ? animalOf(row, row[28], todayIn(row[29])) : reply.status(404).send();
}

async function getApart({ params, userId }, reply) {
  const [rights] = await execute(pool, sql.ANIMAL_RIGHTS, [userId, params.id]);
  if (!rights) return reply.status(404).send();
  const [row] = await execute(pool, sql.GET_APART, [params.id, rights[0]]);
  return animalOf(row, rights[1], todayIn(rights[2]));
}

app.get('/api/v1/animals/:id', process.argv.includes('apart') ? getApart : getTogether);

app.get('/api/v1/accounts/:id/animals', async ({ params: { id }, query, userId }, reply) => {
  const [rights] = await execute(pool, sql.ACCOUNT_RIGHTS, [id, userId]);
  if (!rights) return reply.status(404).send();

  const starts = query.q && [query.q.toLowerCase(), query.q.toLowerCase(), query.q.toUpperCase()];
  const ranges = starts && starts.flatMap((start) => [id, start, `${start}\u{10FFFF}`]);
  const rows = await execute(pool, ranges ? sql.SEARCH : sql.LIST, ranges || [id]);
  const today = todayIn(rights[1]);
  const items = rows.slice(0, 50).map((row) => animalOf(row, rights[0], today));
  return { items, nextCursor: rows.length > 50 ? cursorAfter(rows[49][20], rows[49][0]) : null };
});

const body = {
  type: 'object',
  required: ['value', 'unit', 'measuredOn'],
  properties: {
    value: { type: 'number', minimum: 0.001 },
    unit: { enum: UNITS },
    measuredOn: { type: 'string', format: 'date' },
  },
};

app.post('/api/v1/animals/:id/weights', { schema: { body } }, async (request, reply) => {
  const { userId, params } = request;
  const [rights] = await execute(pool, sql.ANIMAL_RIGHTS, [userId, params.id]);
  if (!rights || rights[1] === 'viewer') return reply.status(404).send();
  const { value, unit, measuredOn, time = null, note = null } = request.body;
  if (measuredOn > todayIn(rights[2])) return reply.status(400).send();

  const [id, at, grams] = [uuidV7(), new Date().toISOString(), gramsOf(value, unit)];
  const [accountId, animalId] = [rights[0], params.id];
  const connection = await call((done) => pool.getConnection(done));
  try {
    await call((done) => connection.query('BEGIN', done));
    const sortKey = `${measuredOn}T${time ?? '00:00'}`;
    const weight = [value, unit, measuredOn, time, note, grams, sortKey];
    await execute(connection, sql.INSERT_WEIGHT, [id, accountId, animalId, ...weight, at, at]);
    const { insertId } = await execute(connection, sql.NEXT_SEQUENCE, [accountId]);
    const created = [accountId, insertId - 1, id, animalId, at, userId, loggedFields(request.body)];
    const shown = [accountId, insertId, animalId, animalId, at, userId];
    await execute(connection, sql.INSERT_CHANGES, [...created, ...shown]);
    await call((done) => connection.query('COMMIT', done));
    connection.release();
  } catch (error) {
    connection.destroy();
    throw error;
  }
  reply.status(201);
  const stamp = { version: 1, createdAt: at, updatedAt: at };
  return { id, ...stamp, animalId, value, unit, grams, measuredOn, time, note };
});

console.log(`The floor is listening on ${await app.listen({ host: '127.0.0.1', port: 0 })}`);

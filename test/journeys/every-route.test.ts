import { randomUUID } from 'node:crypto';
import { ok } from '../support/client.js';
import { operations } from '../support/contract.js';
import { anonymous, sharedService, signUp } from '../support/people.js';
import { query } from '../support/storage.js';
import { createWorld } from '../support/world.js';

const named = (filter) => operations.filter(filter).map((one) => [one.operationId, one]);
const takesAnId = (operation) => operation.namesIn('path').length > 0;

function changesIn({ owner }) {
  const sql = 'SELECT COUNT(*) AS count FROM changes WHERE accountId = ?';
  return query(sharedService().env, sql, [owner.accountId]);
}

it('lets nobody in without a token, except for signing in and for operations', () => {
  const open = operations.filter(({ isPublic }) => isPublic).map(({ path }) => path);

  expect(open.filter((path) => !/^\/(api\/v1\/auth|health|\.well-known)\//.test(path))).toEqual([]);
});

it.each(named(({ isPublic }) => !isPublic))('%s needs a token', async (name, operation) => {
  const ids = operation.namesIn('path').map((parameter) => [parameter, randomUUID()]);

  const answer = await anonymous()[name](Object.fromEntries(ids));

  expect(answer).toMatchObject({ status: 401, body: { code: 'auth.token_missing' } });
});

it.each(named(takesAnId))('%s is a 404 for a stranger, and changes nothing', async (name, one) => {
  const [world, stranger] = await Promise.all([createWorld(), signUp()]);
  const input = await world.inputFor(one);
  const madeUp = Object.fromEntries(one.namesIn('path').map((field) => [field, randomUUID()]));
  const before = await changesIn(world);

  const real = await stranger.api[name](input);
  const unreal = await stranger.api[name]({ ...input, ...madeUp });

  expect(real.status).toBe(404);
  expect({ ...real.body, requestId: '' }).toEqual({ ...unreal.body, requestId: '' });
  expect(await changesIn(world)).toEqual(before);
});

it.each(named(() => true))('%s works with its example', async (name, operation) => {
  const world = await createWorld();

  const answer = world.owner.api[name](await world.inputFor(operation));

  await ok(answer);
  const location = (await answer).headers.get('location');
  if (location === null) return;
  const read = await fetch(new URL(location, sharedService().url), {
    headers: { Authorization: `Bearer ${world.owner.accessToken}` },
  });
  expect(read.status).toBe(200);
});

import { randomUUID } from 'node:crypto';
import { fakeSignUp, fakeWeighing } from '../fakers/input.js';
import { allPages, ok } from '../support/client.js';
import { atOnce, expectInvalid, expectProblem } from '../support/http.js';
import { anonymous, sharedService, signUp } from '../support/people.js';
import { query } from '../support/storage.js';

let kim;
beforeEach(async () => (kim = await signUp()));

const statusesOf = (answers) => answers.map(({ status }) => status);
const header = (name, value) => ({ headers: { [name]: value } });

describe('an ETag', () => {
  let animalId, etag;
  beforeEach(async () => {
    animalId = (await kim.addAnimal()).id;
    etag = (await kim.api.getAnimal({ animalId })).headers.get('etag');
  });
  const readUnless = (tag) => kim.api.getAnimal({ animalId }, header('If-None-Match', tag));
  const writeIf = (tag, fields) =>
    kim.api.updateAnimal({ animalId, ...fields }, header('If-Match', tag));

  it('gives 304 while it holds, also when weak or in a list', async () => {
    const answers = await Promise.all([etag, `W/${etag}`, `"x", ${etag}`, '"x"'].map(readUnless));

    expect(statusesOf(answers)).toEqual([304, 304, 304, 200]);
  });

  it('changes with a derived field, which does not make a write stale', async () => {
    await ok(kim.api.recordWeight({ animalId, ...fakeWeighing() }));

    expect((await readUnless(etag)).status).toBe(200);
    expect((await writeIf(etag, { breed: 'Manx' })).status).toBe(200);
  });

  it('makes a change and a deletion stale once a field has changed', async () => {
    const { headers } = await writeIf(etag, { breed: 'Manx' });

    expectProblem(await writeIf(etag, { breed: 'Rex' }), 412, 'resource.stale');
    expectProblem(await writeIf('"not ours"', { breed: 'Rex' }), 412, 'resource.stale');
    expectProblem(
      await kim.api.deleteAnimal({ animalId }, header('If-Match', etag)),
      412,
      'resource.stale',
    );
    expect((await readUnless(headers.get('etag'))).status).toBe(304);
    expect((await writeIf('*', { breed: 'Rex' })).status).toBe(200);
  });

  it('lets one of ten writes at once through', async () => {
    const answers = await atOnce(10, (n) => writeIf(etag, { breed: `Breed ${n}` }));

    expect(statusesOf(answers)).toEqual([200, ...Array(9).fill(412)]);
    expect(await ok(kim.api.getAnimal({ animalId }))).toEqual(answers[0].body);
  });

  it('is not needed for writes at once to keep each other’s fields', async () => {
    const fields = { name: 'A', reference: 'B', breed: 'C', colour: 'D', temperament: 'E' };
    const change = ([name, value]) => ok(kim.api.updateAnimal({ animalId, [name]: value }));

    await Promise.all(Object.entries(fields).map(change));

    expect(await ok(kim.api.getAnimal({ animalId }))).toMatchObject({ ...fields, version: 6 });
  });
});

describe('an Idempotency-Key', () => {
  const create = (fields = {}, { api, accountId } = kim, key = 'key-1') =>
    api.createAnimal(
      { accountId, species: 'cat', name: 'Tom', ...fields },
      header('Idempotency-Key', key),
    );
  const count = async () =>
    (await allPages(kim.api.listAnimals, { accountId: kim.accountId })).length;

  it('repeats the first success, headers and all', async () => {
    const [first, second] = [await create(), await create()];

    expect(second).toMatchObject({ status: 201, body: first.body });
    for (const name of ['location', 'etag'])
      expect(second.headers.get(name)).toBe(first.headers.get(name));
    expect(await count()).toBe(1);
  });

  it('is refused with another request, and is free for another user', async () => {
    await ok(create());

    expectProblem(await create({ name: 'Jerry' }), 422, 'idempotency.key_reused');
    expect((await create({ name: 'Jerry' }, await signUp())).status).toBe(201);
  });

  it('lets a failed request run again', async () => {
    const { id: animalId, reference } = await kim.addAnimal({ reference: 'A-1' });
    const refused = [await create({ reference }), await create({ reference })];

    await ok(kim.api.deleteAnimal({ animalId }));

    expect(statusesOf([...refused, await create({ reference })])).toEqual([409, 409, 201]);
  });

  it.each([
    ['nothing unique', () => ({})],
    ['a microchip', () => ({ microchip: '123456789' })],
    ['its own id', () => ({ id: randomUUID() })],
  ])('makes one animal with %s of ten requests at once', async (_what, fieldsOf) => {
    const fields = fieldsOf();

    const answers = await atOnce(10, () => create(fields));

    expect(statusesOf(answers)).toEqual(Array(10).fill(201));
    expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
    expect(await count()).toBe(1);
  });

  it('is forgotten when its time is up', async () => {
    await ok(create());
    const expire = 'UPDATE idempotency_records SET expiresAt = ? WHERE userId = ?';
    await query(sharedService().env, expire, [new Date().toISOString(), kim.userId]);

    await ok(create({ name: 'Jerry' }));

    expect(await count()).toBe(2);
  });

  it('is refused when it is too long', async () => {
    expectInvalid(await create({}, kim, 'k'.repeat(256)), 'Idempotency-Key');
  });

  it('is ignored on a public route', async () => {
    const input = fakeSignUp();
    const register = () => anonymous().register(input, header('Idempotency-Key', 'key-1'));

    expect(statusesOf([await register(), await register()])).toEqual([201, 409]);
  });
});

it('makes one user of ten sign-ups at once with one email', async () => {
  const input = fakeSignUp();

  const answers = await atOnce(10, () => anonymous().register(input));

  expect(statusesOf(answers)).toEqual([201, ...Array(9).fill(409)]);
});

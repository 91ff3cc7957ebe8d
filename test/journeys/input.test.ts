import { fakeEmail, fakeWeighing } from '../fakers/input.js';
import { ok } from '../support/client.js';
import { expectInvalid, rawRequest } from '../support/http.js';
import { anonymous, signUp } from '../support/people.js';

let kim, accountId, animalId;
beforeAll(async () => {
  kim = await signUp();
  accountId = kim.accountId;
  animalId = (await kim.addAnimal()).id;
});

const create = (fields) =>
  kim.api.createAnimal({ accountId, species: 'cat', name: 'Tom', ...fields });
const post = (path, body) => rawRequest(`/api/v1/${path}`, { as: kim, method: 'POST', body });
const get = (path) => rawRequest(`/api/v1/${path}`, { as: kim });
const base64 = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

describe('a body', () => {
  it('has all its bad fields named at once, and nothing is stored', async () => {
    const answer = await create({ name: 'Unstored', species: 'dragon', sex: 1, microchip: '12' });

    expectInvalid(answer, 'species', 'sex', 'microchip');
    expect((await ok(kim.api.listAnimals({ accountId, q: 'Unstored' }))).items).toEqual([]);
  });

  it.each([
    ['neutered', 'false'],
    ['name', '   '],
    ['name', 'x'.repeat(101)],
    ['name', 'a\u0000b'],
    ['name', 'half \ud83d'],
    ['name', 7],
    ['name', ['Tom']],
    ['species', undefined],
    ['nicknames', 'Tom'],
    ['nicknames', [null]],
    ['dateOfBirth', '2025-02-30'],
    ['dateOfBirth', '3333'],
    ['dateOfBirth', 2019],
    ['dateOfDeath', '3333'],
    ['id', 'seven'],
    ['wings', 2],
    ['role', 'owner'],
  ])('is refused for the %s %j', async (field, value) => {
    expectInvalid(await create({ [field]: value }), field);
  });

  it.each(['__proto__', 'constructor', 'accountId'])('may not name %s', async (field) => {
    const body = `{"species":"cat","name":"Tom","${field}":{"name":"x"}}`;

    expectInvalid(await post(`accounts/${accountId}/animals`, body), field);
  });

  it.each(['Zoë 🐈', '🐈'.repeat(100), 'O\'Malley "Tom" <b>'])(
    'keeps the name %s',
    async (name) => {
      const { id } = await kim.addAnimal({ name });

      expect(await ok(kim.api.getAnimal({ animalId: id }))).toMatchObject({ name });
    },
  );

  it.each(['1e-7', '0', '-1', '1e400', '1e300', '"3"', 'null'])(
    'is refused for a weight of %s',
    async (value) => {
      const body = `{"value":${value},"unit":"kg","measuredOn":"2025-03-14"}`;

      expectInvalid(await post(`animals/${animalId}/weights`, body), 'value');
    },
  );

  it.each(['2025-02-30', '3333', '3333-01-01', '2025-3-1', '2025-03-14T00:00:00Z'])(
    'is refused for a weight measured on %s',
    async (measuredOn) => {
      const answer = await kim.api.recordWeight({ animalId, ...fakeWeighing({ measuredOn }) });

      expectInvalid(answer, 'measuredOn');
    },
  );

  const deep = `${'['.repeat(10_000)}${']'.repeat(10_000)}`;
  it.each([
    ['null', 'null', 'body'],
    ['a list', '[]', 'body'],
    ['a number', '7', 'body'],
    ['broken', '{"name":', 'body'],
    ['not UTF-8', Buffer.from('{"name":"Zoë"}', 'latin1'), 'body'],
    ['nested 10,000 deep', deep, 'body'],
    ['nested 10,000 deep in a field', `{"name":"Tom","species":${deep}}`, 'species'],
    [
      'nested 10,000 deep in a list',
      `{"name":"T","species":"cat","nicknames":${deep}}`,
      'nicknames',
    ],
  ])('is refused when it is %s', async (_what, body, field) => {
    expectInvalid(await post(`accounts/${accountId}/animals`, body), field);
  });

  it('clears an optional field with null, but not a required one', async () => {
    const { id } = await kim.addAnimal({ breed: 'Manx', colour: 'Red' });

    expectInvalid(await kim.api.updateAnimal({ animalId: id, species: null }), 'species');
    const cleared = await ok(kim.api.updateAnimal({ animalId: id, breed: null }));

    expect(cleared).toMatchObject({ species: 'cat', breed: null, colour: 'Red' });
  });

  it('names the same user however the email is spelt', async () => {
    const email = fakeEmail();
    const { password, userId } = await signUp({ email });
    const respelt = ` ${email.toUpperCase()} `;

    const { user } = await ok(anonymous().login({ email: respelt, password }));
    const again = await anonymous().register({ email: respelt, password, name: 'Kim' });

    expect([user.id, again.status]).toEqual([userId, 409]);
  });
});

describe('a URL', () => {
  it.each([
    'limit=0',
    'limit=201',
    'limit=1.5',
    'limit=ten',
    'limit=1&limit=2',
    'species=dragon',
    'sort=age',
    'page=2',
    'cursor=made-up',
    `cursor=${base64(null)}`,
    `cursor=${base64(['animals.nameKey', {}, 1])}`,
    `cursor=${base64(['weights.sortKey', 'a', 'b'])}`,
  ])('is refused for ?%s', async (search) => {
    expectInvalid(await get(`accounts/${accountId}/animals?${search}`), search.split('=')[0]);
  });

  it.each(['7', 'undefined', 'x'.repeat(300)])(
    'is refused for an id that is no UUID (%#)',
    async (id) => {
      expectInvalid(await get(`animals/${id}`), 'animalId');
    },
  );

  it('may give an id in upper case', async () => {
    expect((await get(`animals/${animalId.toUpperCase()}`)).body.id).toBe(animalId);
  });

  it.each(['%', '_', '\\'])('searches for %s as plain text', async (q) => {
    const { id } = await kim.addAnimal({ name: `${q}x` });

    const { items } = await ok(kim.api.listAnimals({ accountId, q }));

    expect(items.map((animal) => animal.id)).toEqual([id]);
  });
});

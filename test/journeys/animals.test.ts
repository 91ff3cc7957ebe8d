import { randomUUID } from 'node:crypto';
import { DateTime } from 'luxon';
import { fakeWeighing } from '../fakers/input.js';
import { allPages, ok } from '../support/client.js';
import { expectInvalid, expectProblem } from '../support/http.js';
import { signUp } from '../support/people.js';

let kim;
beforeEach(async () => (kim = await signUp()));

const read = ({ id }) => ok(kim.api.getAnimal({ animalId: id }));
const create = (fields) =>
  kim.api.createAnimal({ accountId: kim.accountId, species: 'cat', name: 'Tom', ...fields });
async function names(filter) {
  const animals = await allPages(kim.api.listAnimals, { accountId: kim.accountId, ...filter });
  return animals.map(({ name, reference }) => name ?? reference);
}

describe('dates', () => {
  it.each(['2019', '2019-06', '1950-04-01'])(
    'keeps a birth in %s as typed',
    async (dateOfBirth) => {
      const tortoise = await kim.addAnimal({ species: 'reptile', dateOfBirth });

      expect(await read(tortoise)).toMatchObject({ dateOfBirth });
    },
  );

  it('flags a guess, which can be corrected', async () => {
    const guessed = await kim.addAnimal({ dateOfBirth: '2019', dateOfBirthEstimated: true });
    const known = { dateOfBirth: '2018-11-03', dateOfBirthEstimated: false };

    await ok(kim.api.updateAnimal({ animalId: guessed.id, ...known }));

    expect(guessed.dateOfBirthEstimated).toBe(true);
    expect(await read(guessed)).toMatchObject(known);
  });

  it("takes today from the account's zone", async () => {
    // These zones are 25 hours apart, so the first is always at least a day ahead.
    const dateOfBirth = DateTime.now().setZone('Pacific/Kiritimati').toISODate();

    kim = await signUp({ timeZone: 'Pacific/Kiritimati' });
    expect((await ok(create({ dateOfBirth }))).age).toEqual({ years: 0, months: 0 });
    kim = await signUp({ timeZone: 'Pacific/Pago_Pago' });
    expectInvalid(await create({ dateOfBirth }), 'dateOfBirth');
  });
});

describe('identifiers', () => {
  it.each([
    ['985 112 003 456 789', '985112003456789'],
    ['123*456*789', '123456789'],
    ['0a11-5d73-58', '0A115D7358'],
    ['000123456', '000123456'],
  ])('stores the microchip %s as %s, once in an account', async (typed, microchip) => {
    expect(await read(await kim.addAnimal({ microchip: typed }))).toMatchObject({ microchip });

    const retyped = [...microchip.toLowerCase()].join('.');
    expectProblem(await create({ microchip: retyped }), 409, 'animal.microchip_taken');
    expect(await (await signUp()).addAnimal({ microchip })).toMatchObject({ microchip });
  });

  it('needs a name or a reference, and gives a reference to one animal', async () => {
    const { id } = await kim.addAnimal({ name: undefined, reference: 'A-1' });

    expectProblem(await create({ reference: 'A-1' }), 409, 'animal.reference_taken');
    expectInvalid(
      await kim.api.updateAnimal({ animalId: id, reference: null }),
      'name',
      'reference',
    );
  });

  it('refuses an id that exists in any account, and leaves its animal alone', async () => {
    const first = await kim.addAnimal({ id: randomUUID() });
    const { api, accountId } = await signUp();
    const twin = { id: first.id, name: 'Twin', species: 'dog' };

    expectProblem(await create(twin), 409, 'resource.id_taken');
    expectProblem(await api.createAnimal({ accountId, ...twin }), 409, 'resource.id_taken');
    expect(await read(first)).toEqual(first);
  });
});

describe('deleting', () => {
  it('hides the animal and its records until it is restored', async () => {
    const { id: animalId } = await kim.addAnimal({ name: 'Mabel' });
    const { id: weightId } = await ok(kim.api.recordWeight({ animalId, ...fakeWeighing() }));

    await ok(kim.api.deleteAnimal({ animalId }));

    expectProblem(await kim.api.getAnimal({ animalId }), 404, 'animal.not_found');
    expectProblem(await kim.api.getWeight({ weightId }), 404, 'weight.not_found');
    expect([await names(), await names({ status: 'deleted' })]).toEqual([[], ['Mabel']]);
    const restored = await ok(kim.api.restoreAnimal({ animalId }));
    expect(restored).toMatchObject({ status: 'living', latestWeight: { id: weightId } });
  });

  it('frees the microchip, and restoring then conflicts', async () => {
    const { id: animalId, microchip } = await kim.addAnimal({
      name: 'Old',
      microchip: '123456789',
    });
    await ok(kim.api.deleteAnimal({ animalId }));

    await kim.addAnimal({ name: 'New', microchip });

    expectProblem(await kim.api.restoreAnimal({ animalId }), 409, 'animal.microchip_taken');
    expect(await names()).toEqual(['New']);
  });
});

describe('the list', () => {
  const ANIMALS = [
    { name: 'Zoë', reference: 'K-17' },
    { name: 'émile', species: 'dog', microchip: '985112003456789' },
    { name: undefined, reference: 'F-2' },
    { name: 'Bo', dateOfDeath: '2024-01-05' },
  ];

  it('sorts, filters and searches, inside its account', async () => {
    for (const owner of [await signUp(), kim]) {
      for (const animal of ANIMALS) await owner.addAnimal(animal);
    }

    expect(await names({ limit: 1 })).toEqual(['Bo', 'émile', 'F-2', 'Zoë']);
    expect(await names({ limit: 3, sort: '-createdAt' })).toEqual(['Bo', 'F-2', 'émile', 'Zoë']);
    expect(await names({ species: 'dog' })).toEqual(['émile']);
    expect(await names({ status: 'deceased' })).toEqual(['Bo']);
    expect(await names({ status: 'living', species: 'cat' })).toEqual(['F-2', 'Zoë']);
    expect(await names({ q: 'ZOE' })).toEqual(['Zoë']);
    expect(await names({ q: 'k-1' })).toEqual(['Zoë']);
    expect(await names({ q: '985 112' })).toEqual(['émile']);
    expect(await names({ q: 'mile' })).toEqual([]);
  });

  it('has no cursor on a last page that is exactly full', async () => {
    await Promise.all([kim.addAnimal(), kim.addAnimal()]);

    const page = await ok(kim.api.listAnimals({ accountId: kim.accountId, limit: 2 }));

    expect([page.items.length, page.nextCursor]).toEqual([2, null]);
  });
});

import { GetAccountQuery } from '#application/accounts/get-account';
import { GetAnimalQuery } from '#application/animals/get-animal';
import { ListAnimalsQuery } from '#application/animals/list-animals';
import { GetCareSheetQuery } from '#application/care-sheet/get-care-sheet';
import { GetMeQuery } from '#application/identity/get-me';
import { GetWeightQuery } from '#application/weights/get-weight';
import { GetWeightTrendQuery } from '#application/weights/get-weight-trend';
import { ListWeightsQuery } from '#application/weights/list-weights';
import { RecordWeightCommand } from '#application/weights/record-weight';
import { SystemClock } from '#infrastructure/context/system-clock';
import { Database } from '#infrastructure/database/database';
import { fakeWeighing } from '../fakers/input.js';
import { startApplication, valueOf } from '../support/application.js';

let app, kim, ids;
beforeAll(async () => {
  app = await startApplication();
  kim = await app.signUp({ timeZone: 'Pacific/Tongatapu' });
  for (let n = 0; n < 3; n++) {
    const { id: animalId } = await kim.addAnimal();
    const weight = await valueOf(kim.send(RecordWeightCommand, { animalId, ...fakeWeighing() }));
    ids = { accountId: kim.accountId, animalId, weightId: weight.id };
  }
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => app.stop());

it.each(
  [
    GetMeQuery,
    GetAccountQuery,
    GetAnimalQuery,
    ListAnimalsQuery,
    GetWeightQuery,
    ListWeightsQuery,
    GetWeightTrendQuery,
  ].map((type) => [type.name, type]),
)('%s costs at most two statements, authorization included', async (_name, type) => {
  const statements = jest.spyOn(app.get(Database), 'all');

  await valueOf(kim.send(type, ids));

  expect([1, 2]).toContain(statements.mock.calls.length);
});

it('searches in two statements too', async () => {
  const statements = jest.spyOn(app.get(Database), 'all');

  await valueOf(kim.send(ListAnimalsQuery, { ...ids, q: 'b' }));

  expect(statements).toHaveBeenCalledTimes(2);
});

it('reads a care sheet in one statement for the rights and one for each kind', async () => {
  const statements = jest.spyOn(app.get(Database), 'all');

  await valueOf(kim.send(GetCareSheetQuery, ids));

  expect(statements).toHaveBeenCalledTimes(9);
});

it('accepts a birth today at UTC+13, while it is still yesterday in UTC', async () => {
  jest.spyOn(app.get(SystemClock), 'now').mockReturnValue(new Date('2026-03-14T12:00:00Z'));

  expect(await kim.addAnimal({ dateOfBirth: '2026-03-15' })).toMatchObject({ age: { years: 0 } });
  await expect(kim.addAnimal({ dateOfBirth: '2026-03-16' })).rejects.toThrow('in the future');
});

import { ListChangesQuery } from '#application/changes/list-changes';
import { RecordWeightCommand } from '#application/weights/record-weight';
import { changesTable } from '#infrastructure/changes/change-tables';
import { Database } from '#infrastructure/database/database';
import { OfferTable } from '#infrastructure/offers/offer-table';
import { Tables } from '#infrastructure/tables/tables';
import { fakeWeighing } from '../fakers/input.js';
import { startApplication, valueOf } from '../support/application.js';

let app;
beforeAll(async () => (app = await startApplication()));
afterAll(() => app.stop());

it('reads a page of the feed with one statement for each type on it', async () => {
  const kim = await app.signUp();
  for (let n = 0; n < 5; n++) {
    const { id: animalId } = await kim.addAnimal();
    await valueOf(kim.send(RecordWeightCommand, { animalId, ...fakeWeighing() }));
  }
  const statements = jest.spyOn(app.get(Database), 'all');

  const { items } = await valueOf(kim.send(ListChangesQuery, { accountId: kim.accountId }));

  // The rights, the latest sequence, the entries, and then the account, its member, animals and weights.
  expect(statements).toHaveBeenCalledTimes(7);
  expect(items.filter(({ data }) => data !== null)).toHaveLength(17);
});

it('holds back an entry that it can see before the commit that precedes it', async () => {
  const { send, accountId } = await app.signUp();
  await app.query(
    `INSERT INTO changes (accountId, sequence, type, resourceId, action, at, fields)
     VALUES (?, 4, 'account', ?, 'updated', '', '{}')`,
    [accountId, accountId],
  );

  const { items } = await valueOf(send(ListChangesQuery, { accountId }));

  expect(items.map(({ sequence }) => sequence)).toEqual([1, 2]);
});

it("moves every table of an animal's with it, except its offers and its log", () => {
  const ofAnimal = app.get(Tables).all.filter(({ spec }) => spec.reach.animal === 'animalId');
  const followsAnimal = ({ spec }) =>
    Object.values(spec.foreignKeys ?? {}).some(
      ({ table, columns }) => table === 'animals' && columns.includes('accountId'),
    );

  const staying = ofAnimal.filter((table) => !followsAnimal(table));

  expect(staying.filter((table) => !(table instanceof OfferTable))).toEqual([changesTable]);
});

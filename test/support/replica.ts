import { allPages, ok } from './client.js';

/** A client that knows an account only through its change feed. */
export function replicaOf({ api, accountId }, limit = 200) {
  const held = new Map();
  let after = 0;
  return {
    /** Applies what is new, and gives those items. */
    async catchUp() {
      const items = await allPages(api.listChanges, { accountId, after, limit });
      for (const { type, id, data, sequence } of items) {
        if (data) held.set(`${type} ${id}`, data);
        else held.delete(`${type} ${id}`);
        after = sequence;
      }
      return items;
    },
    /** No list returns a photo's details: the animal's `hasPhoto` stands for it. */
    contents: () => Object.fromEntries([...held].filter(([key]) => !key.startsWith('photo '))),
  };
}

const RECORD_LISTS = {
  weight: 'listWeights',
  careNote: 'listCareNotes',
  condition: 'listConditions',
  vaccination: 'listVaccinations',
  medication: 'listMedications',
  visit: 'listVisits',
  routine: 'listRoutines',
  document: 'listDocuments',
};

/** All that an account's lists return, in the form of a replica's contents. */
export async function listedIn({ api, accountId }) {
  const listed = { [`account ${accountId}`]: await ok(api.getAccount({ accountId })) };
  async function take(type, list, input) {
    const items = await allPages(api[list], input);
    for (const item of items) listed[`${type} ${item.id}`] = item;
    return items;
  }

  await take('member', 'listMembers', { accountId });
  for (const { id: animalId } of await take('animal', 'listAnimals', { accountId })) {
    for (const [type, list] of Object.entries(RECORD_LISTS)) {
      const records = await take(type, list, { animalId });
      if (type !== 'medication') continue;
      for (const { id: medicationId } of records) await take('dose', 'listDoses', { medicationId });
    }
  }
  return listed;
}

export async function expectInStep(replica, user) {
  await replica.catchUp();
  expect(replica.contents()).toEqual(await listedIn(user));
}

import { canvas } from '../fakers/files.js';
import { fakeWeighing } from '../fakers/input.js';
import { ok } from './client.js';
import { createWorld } from './world.js';

const RECORDS = 'weight careNote condition vaccination visit routine medication dose document';

/** An owner whose animal has a photo and one record of every kind, with their ids. */
export async function fullRecord() {
  const { owner, id } = await createWorld();
  const ids = {};
  for (const type of ['animal', ...RECORDS.split(' ')]) ids[`${type}Id`] = await id(`${type}Id`);
  const { animalId } = ids;
  await ok(owner.api.setPhoto({ animalId, file: await canvas().jpeg().toBuffer() }));
  const weigh = ({ api }, details?) => api.recordWeight({ animalId, ...fakeWeighing(details) });
  return { owner, weigh, ...ids };
}

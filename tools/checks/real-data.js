// Sends two public data sets through the HTTP API, restarts the service, and counts what it lists.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { DateTime } from 'luxon';
import { allPages, clientFor, ok } from '../../test/support/client.js';
import { signUp } from '../../test/support/people.js';
import { startService } from '../../test/support/service.js';
import { createStorage, MYSQL_SERVER } from '../../test/support/storage.js';

const EXPECTED = {
  animals: 1991,
  cats: 910,
  dogs: 790,
  birthDates: 1036,
  birds: 50,
  weights: 578,
  grams: 70_411,
};
const SPECIES = { CAT: 'cat', DOG: 'dog' };
// The file counts days since hatching, so any first day will do.
const HATCHED = DateTime.utc(1990, 1, 1);

function rowsOf(name) {
  const path = join(process.env.REAL_DATA_DIR ?? '', name);
  if (process.env.REAL_DATA_DIR && existsSync(path))
    return parse(readFileSync(path), { columns: true, bom: true, trim: true });
  console.error(`Set REAL_DATA_DIR to a folder that holds ${name}.`);
  process.exit(1);
}

/** An animal that came in twice has two rows. The later one changes what it fills in. */
async function sendShelter({ api, accountId }, rows) {
  const ids = new Map();
  for (const row of rows) {
    const [reference, born] = [row['Animal ID'], row['Date Of Birth']];
    const animal = {
      reference,
      species: SPECIES[row.Type] ?? 'other',
      name: row.Name || undefined,
      breed: row.Breed || undefined,
      colour: row.Color || undefined,
      dateOfBirth: born ? DateTime.fromFormat(born, 'MM/dd/yyyy').toISODate() : undefined,
    };
    const animalId = ids.get(reference);
    const { id } = await ok(
      animalId
        ? api.updateAnimal({ animalId, ...animal })
        : api.createAnimal({ accountId, ...animal }),
    );
    ids.set(reference, id);
  }
  return [...ids.values()];
}

async function sendChicks({ api, addAnimal }, rows) {
  const [birds, weightIds] = [new Map(), []];
  for (const { Chick: reference, Time: days, weight } of rows) {
    if (!birds.has(reference))
      birds.set(reference, (await addAnimal({ name: null, reference, species: 'bird' })).id);
    const measuredOn = HATCHED.plus({ days: Number(days) }).toISODate();
    const weighing = { value: Number(weight), unit: 'g', measuredOn };
    weightIds.push(
      (await ok(api.recordWeight({ animalId: birds.get(reference), ...weighing }))).id,
    );
  }
  return [...birds.values(), ...weightIds];
}

async function readBack(url, { accessToken, accountId }) {
  const api = clientFor(url, accessToken);
  const animals = await allPages(api.listAnimals, { accountId, limit: 7 });
  const weights = [];
  for (const { id: animalId } of animals.filter(({ latestWeight }) => latestWeight)) {
    weights.push(...(await allPages(api.listWeights, { animalId, limit: 7 })));
  }
  return { animals, weights };
}

const [shelterRows, chickRows] = ['sonoma-shelter.csv', 'chickweight.csv'].map(rowsOf);
const storage = await createStorage();
const settings = { ...storage.env, RATE_LIMIT_PER_MINUTE: '0' };
let service;
try {
  service = await startService(settings);
  const [shelter, farm] = [await signUp({}, service), await signUp({}, service)];
  const sent = await Promise.all([sendShelter(shelter, shelterRows), sendChicks(farm, chickRows)]);

  await service.stop();
  service = await startService(settings);

  const { animals } = await readBack(service.url, shelter);
  const { animals: chicks, weights } = await readBack(service.url, farm);
  const countOf = (list, wanted) => list.filter(({ species }) => species === wanted).length;
  const found = {
    animals: animals.length,
    cats: countOf(animals, 'cat'),
    dogs: countOf(animals, 'dog'),
    birthDates: animals.filter(({ dateOfBirth }) => dateOfBirth).length,
    birds: countOf(chicks, 'bird'),
    weights: weights.length,
    grams: weights.reduce((sum, { grams }) => sum + grams, 0),
  };
  assert.deepEqual(found, EXPECTED);
  const listed = [...animals, ...chicks, ...weights].map(({ id }) => id);
  assert.deepEqual(listed.sort(), sent.flat().sort());
  console.log(`On ${MYSQL_SERVER ? 'MySQL' : 'SQLite'}, each came back once:`, found);
} finally {
  await service?.stop();
  await storage.remove();
}

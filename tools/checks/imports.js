// Imports public files of shelters and cities, and holds the result against what they are known to
// hold. They are not part of the project: REAL_DATA_DIR names their folder.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { animalsOf, importFile } from '../../test/support/imports.js';
import { signUp } from '../../test/support/people.js';
import { startService } from '../../test/support/service.js';
import { createStorage } from '../../test/support/storage.js';

const folder = process.env.REAL_DATA_DIR;
if (!folder) throw new Error('Set REAL_DATA_DIR to the folder of the files. See docs/import.md.');

const TRAITS = {
  animals: () => true,
  cats: ({ species }) => species === 'cat',
  dogs: ({ species }) => species === 'dog',
  rabbits: ({ species }) => species === 'rabbit',
  neitherCatNorDog: ({ species }) => species !== 'cat' && species !== 'dog',
  goats: ({ speciesDetail }) => speciesDetail === 'Goat',
  males: ({ sex }) => sex === 'male',
  females: ({ sex }) => sex === 'female',
  nameless: ({ name }) => name === null,
  withBirthDate: ({ dateOfBirth }) => dateOfBirth !== null,
  deceased: ({ dateOfDeath }) => dateOfDeath !== null,
};

const FILES = {
  'sonoma-shelter.csv': {
    counts: {
      animals: 1991,
      cats: 910,
      dogs: 790,
      neitherCatNorDog: 291,
      nameless: 1328,
      withBirthDate: 1036,
    },
  },
  'bloomington-shelter.csv': {
    counts: { animals: 1368, cats: 734, dogs: 506, rabbits: 27, deceased: 59 },
    check: ({ warnings }) =>
      assert.equal(warnings.filter(({ message }) => /has this microchip/.test(message)).length, 5),
  },
  'seattle-licenses.csv': {
    counts: { animals: 2000, cats: 1997, goats: 3, nameless: 2 },
    check: ({ ignoredColumns }) => assert.ok(ignoredColumns.includes('License Number')),
  },
  'zurich-dog-names.csv': {
    options: { species: 'dog' },
    counts: { animals: 2000, dogs: 2000, males: 1056, females: 944, withBirthDate: 1999 },
    check: ({ warnings }) =>
      assert.deepEqual(
        warnings.map(({ row, value }) => [row, value]),
        [[889, '2919']],
      ),
  },
};

const outcomeOf = (report) => ({
  ...report,
  id: 0,
  version: 0,
  createdAt: 0,
  updatedAt: 0,
  dryRun: 0,
});

async function checkFile(service, name, { options, counts, check }) {
  const person = await signUp({}, service);
  const file = readFileSync(join(folder, name));
  const rehearsed = await importFile(person, file, { ...options, dryRun: true });
  const report = await importFile(person, file, options);
  assert.equal(report.error, null);
  assert.deepEqual(outcomeOf(rehearsed), outcomeOf(report), 'a dry run reports the same');

  const again = await importFile(person, file, options);
  assert.deepEqual([again.status, again.animalsCreated, again.animalsUpdated], ['done', 0, 0]);
  const animals = await animalsOf(person);
  const found = Object.keys(counts).map((trait) => [trait, animals.filter(TRAITS[trait]).length]);
  assert.deepEqual(Object.fromEntries(found), counts);
  check?.(report);
  console.log(`${name}: ${animals.length} animals, ${report.warningCount} warning(s)`);
}

const storage = await createStorage();
const service = await startService(storage.env);
try {
  for (const [name, expected] of Object.entries(FILES)) await checkFile(service, name, expected);
} finally {
  await service.stop();
  await storage.remove();
}

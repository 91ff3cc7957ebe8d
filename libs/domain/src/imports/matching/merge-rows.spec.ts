import { anAnimal, anId, TODAY } from '#test/fakers/entities';
import { aRunningImport, readTable } from '#test/fakers/imports';
import { mergeRows } from './merge-rows.js';

const known = (details, ...keys) => ({
  animal: anAnimal({
    name: 'Miso',
    species: 'cat',
    reference: null,
    microchip: null,
    breed: null,
    dateOfBirth: null,
    ...details,
  }),
  keys,
  isNew: false,
});

async function merge(lines, { stored = [], weights = [], ...options } = {}) {
  const { rows, columns } = readTable(lines, options);
  const store = { find: async () => stored, weighingsLike: async () => weights };
  const merged = await mergeRows(aRunningImport(options, columns), rows, store, {
    today: TODAY,
    nextId: anId,
  });
  const created = [...merged.batch.created.values()].map(({ animal }) => animal.snapshot());
  return {
    ...merged.progress,
    created,
    links: merged.batch.links,
    warnings: merged.batch.warnings,
  };
}

describe('an id', () => {
  it('makes one animal of several rows, where later values win', async () => {
    expect(await merge(['ID|Name|Species|Colour', '17|Miso|cat|grey', '17|Mimi||'])).toMatchObject({
      created: [{ reference: '17', name: 'Mimi', colour: 'grey' }],
      links: [{ key: 'id:17' }],
      animalsUpdated: 0,
    });
  });

  it('changes a stored animal only where the file ends up saying something else', async () => {
    const stored = [known({ colour: 'grey' }, 'id:17')];
    expect(await merge(['ID|Name', '17|Mimi', '17|Miso'], { stored })).toMatchObject({
      animalsUpdated: 0,
    });
    expect(await merge(['ID|Name|Colour', '17|Mimi|'], { stored })).toMatchObject({
      animalsUpdated: 1,
    });
    expect(stored[0].animal.snapshot()).toMatchObject({ name: 'Mimi', colour: 'grey' });
  });

  it('is skipped for another name and species, unless a source vouches for it', async () => {
    const [lines, stored] = [['ID|Name|Species', '17|Rex|dog'], [known({}, 'id:17')]];
    expect(await merge(lines, { stored })).toMatchObject({
      rowsSkipped: 1,
      warnings: [{ row: 2, column: 'ID', message: expect.stringContaining('source') }],
    });
    expect(await merge(lines, { stored, source: 'north' })).toMatchObject({ animalsUpdated: 1 });
  });

  it('is prefixed as a reference that would clash', async () => {
    const reference = async (...taken) => {
      const stored = taken.map((one) => known({ reference: one }));
      return (await merge(['ID|Species', '17|dog'], { stored, source: 'north' })).created[0]
        .reference;
    };
    expect(await reference('17')).toBe('north-17');
    expect(await reference('17', 'north-17')).toMatch(/^[0-9a-f]{8}-17$/);
  });

  it('finds an animal by its reference in a weight log', async () => {
    const stored = [known({ reference: 'A1' })];
    expect(await merge(['ID|Date|kg', 'A1|2024-01-31|4'], { stored })).toMatchObject({
      created: [],
      weightsCreated: 1,
    });
  });
});

describe('a microchip', () => {
  it('finds it by its reference in a log with dates across the top too', async () => {
    const stored = [known({ reference: '17' })];

    expect(await merge(['ID|2024-01-31|2024-02-07', '17|4 kg|5 kg'], { stored })).toMatchObject({
      animalsCreated: 0,
      weightsCreated: 2,
    });
  });

  it('finds an animal that has no id yet', async () => {
    const stored = [known({ microchip: '123456789' })];
    expect(await merge(['Chip|Name', '123-456-789|Mimi'], { stored })).toMatchObject({
      animalsUpdated: 1,
    });
    expect(await merge(['ID|Chip', '17|123456789'], { stored })).toMatchObject({
      created: [],
      links: [{ key: 'id:17' }],
    });
  });

  it('stays with the first of two ids', async () => {
    expect(
      await merge(['ID|Chip', '1|123456789', '2|123456789'], { species: 'cat' }),
    ).toMatchObject({
      created: [{ microchip: '123456789' }, { microchip: null }],
      warnings: [{ row: 3, column: 'Chip', value: '123456789' }],
    });
  });
});

describe('a name in a weight log', () => {
  const lines = ['Name|Date|kg', 'miso|2024-01-31|4', 'miso|2024-01-31|4'];

  it('finds its animal, and adds only the weighings that it lacks', async () => {
    const stored = [known({})];
    const weights = [
      { animalId: stored[0].animal.id, measuredOn: '2024-01-31', value: 4000, unit: 'g' },
    ];
    expect(await merge(lines, { stored, weights })).toMatchObject({
      weightsCreated: 1,
      animalsUpdated: 0,
    });
  });

  it('is not guessed among namesakes, unless the species tells them apart', async () => {
    const stored = [known({}), known({ species: 'dog' })];
    expect(await merge(lines, { stored })).toMatchObject({ weightsCreated: 0, rowsSkipped: 2 });
    expect(
      await merge(['Name|Species|Date|kg', 'Miso|dog|2024-01-31|4'], { stored }),
    ).toMatchObject({ created: [], weightsCreated: 1 });
  });

  it('needs a species if it is new', () => expect(merge(lines)).rejects.toThrow('Set species'));
});

it('gives each nameless row a reference, and warns of a row without a species', async () => {
  const { created, warnings } = await merge(['Name|Species', '|cat', '|cat', 'Rex|']);
  expect(new Set(created.map(({ reference }) => reference)).size).toBe(3);
  expect([created[2].species, warnings]).toMatchObject(['other', [{ row: 4, column: 'Species' }]]);
});

it('leaves out whichever date would put a death before the birth', async () => {
  const stored = [known({ dateOfDeath: '2020-01-01' }, 'id:2')];
  const { warnings } = await merge(['ID|Born|Died', '1|2021|2020-01-01', '2|2021|'], {
    stored,
    species: 'cat',
  });
  expect(warnings.map(({ column }) => column)).toEqual(['Died', 'Born']);
});

it('skips the log of an animal that has gone', async () => {
  expect(await merge(['2024-01-31|4 kg'], { animalId: anId() })).toMatchObject({
    rowsSkipped: 1,
    warningCount: 1,
  });
});

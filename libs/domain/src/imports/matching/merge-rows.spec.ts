import { anAnimal, anId, TODAY } from '#test/fakers/entities';
import { aRunningImport, readTable } from '#test/fakers/imports';
import { nameKeyOf } from '../../animals/animal.js';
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

/** As storage does, it gives only what is asked for. */
function isWanted({ animal, keys }, wanted) {
  const state = animal.snapshot();
  const own = {
    keys,
    ids: [state.id],
    microchips: [state.microchip],
    references: [state.reference],
    names: [nameKeyOf(state)],
  };
  return Object.entries(wanted).some(([kind, values]) =>
    values.some((value) => own[kind].includes(value)),
  );
}

async function merge(lines, { stored = [], weights = [], ...options } = {}) {
  const { rows, columns } = readTable(lines, options);
  const store = {
    find: async (_run, wanted) => stored.filter((one) => isWanted(one, wanted)),
    weighingsLike: async () => weights,
  };
  const merged = await mergeRows(aRunningImport(options, columns), rows, store, {
    today: TODAY,
    nextId: anId,
  });
  const created = [...merged.batch.created.values()].map(({ animal }) => animal.snapshot());
  return {
    ...merged.progress,
    created,
    links: merged.batch.links,
    changed: [...merged.batch.changed.values()].map(({ animal }) => animal.snapshot()),
    warnings: merged.batch.warnings,
  };
}

describe('an id', () => {
  it('makes one animal of several rows, where later values win', async () => {
    expect(await merge(['ID|Name|Species|Colour', '17|Miso|cat|grey', '17|Mimi||'])).toMatchObject({
      created: [{ reference: '17', name: 'Mimi', colour: 'grey' }],
      links: [{ key: 'id:17' }],
      changed: [],
      animalsUpdated: 0,
      rowsSkipped: 0,
    });
  });

  it('changes a stored animal only where the file ends up saying something else', async () => {
    const stored = [known({ colour: 'grey' }, 'id:17')];
    expect(await merge(['ID|Name', '17|Mimi', '17|Miso'], { stored })).toMatchObject({
      changed: [],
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

  it.each([
    ['ID|Name|Species', '17|Miso|dog', {}, 0],
    ['ID|Name', '17|Rex', { species: 'dog' }, 1],
    ['ID|Colour', '17|grey', { species: 'dog' }, 0],
  ])(
    'under %s, %s with %j skips %i rows of Miso the cat',
    async (header, row, options, rowsSkipped) => {
      const stored = [known({}, 'id:17')];

      expect(await merge([header, row], { stored, ...options })).toMatchObject({ rowsSkipped });
    },
  );

  it('may change its name and species in the file that brought it', async () => {
    expect(await merge(['ID|Name|Species', '17|Miso|cat', '17|Rex|dog'])).toMatchObject({
      created: [{ name: 'Rex', species: 'dog' }],
      warnings: [],
    });
  });

  it("may be the animal's own, as in an export", async () => {
    const stored = [known({})];

    expect(await merge(['ID|Name', `${stored[0].animal.id}|Mimi`], { stored })).toMatchObject({
      created: [],
      changed: [{ name: 'Mimi' }],
    });
  });

  it.each([
    ['ID|Reference|Name', '17|R1|Rex', 'R1'],
    ['ID|Reference|Name', '17||Rex', null],
    ['ID|Reference|Name', '17||', '17'],
    ['ID|Name', '|Rex', null],
    ['ID|Breed', '|Pug', expect.stringMatching(/^IMP-[0-9A-Z]{8}$/)],
  ])('under %s, %s gives its reference (%#)', async (header, row, reference) => {
    expect((await merge([header, row], { species: 'dog' })).created).toMatchObject([{ reference }]);
  });

  it.each([
    ['Reference|Name', {}, []],
    ['Reference|Name', { source: 'north' }, [{ reference: 'north-A1' }]],
    ['ID|Name', {}, [{ reference: 'import-A1' }]],
  ])('that is a stored reference, under %s with %j, makes %j', async (header, options, created) => {
    const stored = [known({ reference: 'A1' })];

    expect(await merge([header, 'A1|Miso'], { stored, species: 'cat', ...options })).toMatchObject({
      created,
    });
  });

  it.each([
    ['R3', 'R2'],
    ['R2', 'R1'],
  ])('with the reference R2, when another animal has %s, ends as %s', async (others, reference) => {
    const stored = [known({ reference: 'R1' }, 'id:17'), known({ reference: others })];

    await merge(['ID|Reference', '17|R2'], { stored });

    expect(stored[0].animal.snapshot().reference).toBe(reference);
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
      links: [],
      warnings: [],
    });
    expect(await merge(['ID|Chip', '17|123456789'], { stored })).toMatchObject({
      created: [],
      changed: [{ name: 'Mimi' }],
      animalsUpdated: 0,
      links: [{ key: 'id:17' }],
    });
  });

  it('is free for the next row once it is given up, as is a reference', async () => {
    const stored = [known({ microchip: '123456789', reference: 'R1' }, 'id:1')];
    const lines = ['ID|Chip|Reference', '1|987654321|R2', '2|123456789|R1'];

    expect(await merge(lines, { stored, species: 'cat' })).toMatchObject({
      created: [{ microchip: '123456789', reference: 'R1' }],
      warnings: [],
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

  it.each([{ measuredOn: '2024-01-30' }, { time: '07:30' }, { value: 4.1 }])(
    'takes a stored weighing with %j for another',
    async (difference) => {
      const stored = [known({})];
      const weights = [
        {
          animalId: stored[0].animal.id,
          measuredOn: '2024-01-31',
          value: 4,
          unit: 'kg',
          ...difference,
        },
      ];

      expect(await merge(lines, { stored, weights })).toMatchObject({ weightsCreated: 2 });
    },
  );

  it('may head a column of its own', async () => {
    expect(await merge(['Date|miso (kg)', '2024-01-31|4'], { stored: [known({})] })).toMatchObject({
      created: [],
      weightsCreated: 1,
    });
  });

  it('brings the other details of its row', async () => {
    expect(
      await merge(['Name|Colour|Date|kg', 'miso|grey|2024-01-31|4'], { stored: [known({})] }),
    ).toMatchObject({ changed: [{ name: 'Miso', colour: 'grey' }] });
  });

  it('is not guessed among namesakes, unless the species tells them apart', async () => {
    const stored = [known({}), known({ species: 'dog' })];
    expect(await merge(lines, { stored })).toMatchObject({ weightsCreated: 0, rowsSkipped: 2 });
    expect(
      await merge(['Name|Species|Date|kg', 'Miso|dog|2024-01-31|4'], { stored }),
    ).toMatchObject({ created: [], weightsCreated: 1 });
  });

  it.each([
    ['Sex', 'female', { sex: 'unknown' }, 0],
    ['Born', '2020-05', { dateOfBirth: '2020' }, 0],
    ['Born', '2020', { dateOfBirth: '2020-05' }, 0],
    ['Born', '2021', { dateOfBirth: '2020' }, 1],
  ])(
    'with the %s %s, beside a namesake with %j, makes %i animals',
    async (header, cell, details, animalsCreated) => {
      const log = [`Name|${header}|Date|kg`, `Miso|${cell}|2024-01-31|4`];

      expect(await merge(log, { stored: [known(details)], species: 'cat' })).toMatchObject({
        animalsCreated,
      });
    },
  );

  it('needs a species if it is new', () => expect(merge(lines)).rejects.toThrow('Set species'));
});

it('gives each nameless row a reference, and warns of a row without a species', async () => {
  const { created, warnings } = await merge(['Name|Species', '|cat', '|cat', 'Rex|']);
  expect(new Set(created.map(({ reference }) => reference)).size).toBe(3);
  expect([created[2].species, warnings]).toMatchObject(['other', [{ row: 4, column: 'Species' }]]);
});

it('finds the animal of a row without an id when the file comes again', async () => {
  const lines = ['Name|Species', 'Miso|cat'];
  const [{ key }] = (await merge(lines)).links;

  expect(await merge(lines, { stored: [known({}, key)] })).toMatchObject({
    created: [],
    links: [],
  });
});

it('counts a row as skipped only if it held something', async () => {
  const lines = ['Name|Date|kg', 'Miso|2024-01-31|4', '|2024-02-01|', 'Total||4'];

  expect(await merge(lines, { species: 'cat' })).toMatchObject({ rowsDone: 3, rowsSkipped: 1 });
});

it('leaves out whichever date would put a death before the birth', async () => {
  const stored = [known({ dateOfDeath: '2020-01-01' }, 'id:2')];
  const { warnings } = await merge(['ID|Born|Died', '1|2021|2020-01-01', '2|2021|'], {
    stored,
    species: 'cat',
  });
  expect(warnings.map(({ column }) => column)).toEqual(['Died', 'Born']);
});

it.each([
  ['2020-01-01|2020-01-01', []],
  ['|2018-01-01', ['Died']],
  ['2020-01-01|2019-06-01', ['Died']],
])('with the dates %s, for a life from 2019 to 2020-01-01, warns of %j', async (dates, columns) => {
  const stored = [known({ dateOfBirth: '2019', dateOfDeath: '2020-01-01' }, 'id:1')];
  const { warnings } = await merge(['ID|Born|Died', `1|${dates}`], { stored });

  expect(warnings.map(({ column }) => column)).toEqual(columns);
});

it('adds the log of one animal to that animal', async () => {
  const stored = [known({})];

  expect(await merge(['2024-01-31|4 kg'], { stored, animalId: stored[0].animal.id })).toMatchObject(
    { weightsCreated: 1, created: [], warnings: [] },
  );
});

it('skips the log of an animal that has gone', async () => {
  expect(await merge(['2024-01-31|4 kg'], { animalId: anId() })).toMatchObject({
    rowsSkipped: 1,
    warningCount: 1,
  });
});

import { randomBytes } from 'node:crypto';
import { zipSync } from 'fflate';
import writeXlsx from 'write-excel-file/node';
import { allPages, ok } from '../support/client.js';
import { animalsOf, importFile } from '../support/imports.js';
import { sharedService, signUp } from '../support/people.js';
import { query } from '../support/storage.js';

const NOTHING_ADDED = { status: 'done', animalsCreated: 0, animalsUpdated: 0, weightsCreated: 0 };
const OWN_KEYS = ['id', 'accountId', 'animalId', 'version', 'createdAt', 'updatedAt', 'dryRun'];
/** What stays the same in another account, or in another run. */
const contentOf = (value) =>
  JSON.parse(JSON.stringify(value, (key, inner) => (OWN_KEYS.includes(key) ? undefined : inner)));
const weightsOf = ({ api }, { id }) => allPages(api.listWeights, { animalId: id });

const TABLE = [
  ['ID', 'Name', 'Species', 'Sex', 'Born', 'Microchip', 'Date', 'Weight'],
  ['17', 'Zoë, Jr', 'kitten', 'Spayed', '2020-04-25', '985112003456789', '2024-01-31', '4.125'],
  ['18', '', 'guinea pig', 'm', '2019', '', '2024-02-01', '0.9'],
];
const joined = (separator, end = '\n', rows = TABLE) =>
  rows
    .map((row) =>
      row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator),
    )
    .join(end);
const typed = (cell) => {
  if (/^\d{4}-/.test(cell)) return { value: new Date(cell), format: 'mm/dd/yyyy' };
  return /^[\d.]+$/.test(cell) ? Number(cell) : cell || null;
};
const german = (cell) => cell.replace('.', ',').replace(/^(\d{4})-(..)-(..)$/, '$3.$2.$1');
// The library knows dates and objects by their constructors, and Jest has its own.
const writeWorkbook = (data) => writeXlsx(structuredClone(data));
const workbook = () =>
  writeWorkbook([['Our animals'], [], ...TABLE.map((row) => row.map(typed))]).toBuffer();

it.concurrent.each([
  ['commas', () => joined(',')],
  ['spaces', () => joined(' ')],
  [
    'a German sheet in Windows-1252',
    () =>
      Buffer.from(
        joined(
          ';',
          '\r\n',
          TABLE.map((row) => row.map(german)),
        ),
        'latin1',
      ),
  ],
  ['tabs in UTF-16', () => Buffer.from(`\uFEFF${joined('\t', '\r\n')}`, 'utf16le')],
  [
    'a title, gaps and old line ends',
    () =>
      `\uFEFFOur animals\r\r${joined(
        ',',
        '\r\r',
        TABLE.map((row) => ['', ...row.map((cell) => cell.replace(/^\w+$/, ' $& '))]),
      )}`,
  ],
  ['XLSX', workbook],
])('reads the same table from %s', async (_, save) => {
  const owner = await signUp();

  const report = await importFile(owner, await save(), { weightUnit: 'kg' });

  expect(report).toMatchObject({ error: null, rowsTotal: 2, rowsDone: 2, warnings: [] });
  expect(await animalsOf(owner)).toMatchObject([
    {
      reference: '18',
      name: null,
      species: 'rodent',
      sex: 'male',
      dateOfBirth: '2019',
      latestWeight: { grams: 900 },
    },
    {
      name: 'Zoë, Jr',
      species: 'cat',
      sex: 'female',
      neutered: true,
      dateOfBirth: '2020-04-25',
      microchip: '985112003456789',
      latestWeight: { grams: 4125, measuredOn: '2024-01-31' },
    },
  ]);
});

it.concurrent(
  'reports the same in a dry run, stores nothing when strict, and adds nothing twice',
  async () => {
    const owner = await signUp();
    const file = [
      'ID,Name,Species,Born,Chip,Kennel',
      '1,Miso,cat,03/04/2020,9.81E+14,a',
      '',
      '2,Rex,dog,25/04/2020,452E362428,b',
      '3,Old,dog,2919,N/A,c',
      ...Array(520).fill(',,cat,,,d'),
      '4,Twin,dog,,452E362428,e',
      '1,Mimi,cat,,,f',
    ].join('\n');

    const rehearsed = await importFile(owner, file, { dryRun: true });
    expect(await importFile(owner, file, { strict: true })).toMatchObject({
      status: 'failed',
      warningCount: 3,
    });
    expect(await animalsOf(owner)).toEqual([]);

    const report = await importFile(owner, file, { dryRun: false });
    expect(contentOf(report)).toEqual(contentOf(rehearsed));
    expect(report).toMatchObject({
      animalsCreated: 524,
      animalsUpdated: 0,
      ignoredColumns: ['Kennel'],
    });
    expect(report.warnings).toMatchObject([
      {
        row: 2,
        column: 'Chip',
        value: '9.81E+14',
        message: expect.stringContaining('spreadsheet'),
      },
      { row: 5, column: 'Born', value: '2919' },
      { row: 526, column: 'Chip' },
    ]);
    expect(await importFile(owner, file)).toMatchObject(NOTHING_ADDED);

    const sql = `SELECT part FROM import_uploads WHERE accountId = ? UNION SELECT 1 FROM import_drafts WHERE accountId = ?`;
    expect(await query(sharedService().env, sql, [owner.accountId, owner.accountId])).toEqual([]);
    const { items } = await ok(owner.api.listAnimals({ accountId: owner.accountId, q: 'Mi' }));
    expect(items).toMatchObject([{ name: 'Mimi', dateOfBirth: '2020-04-03', microchip: null }]);
  },
);

it.concurrent.each([
  ['Name,Species,Born\nRex,dog,2020\nMiso,cat,03/04/2020', 'dateOrder'],
  ['Name,Born\nMiso,2020', 'species'],
  ['Name,Species,Date,Weight\nMiso,cat,2024-01-31,4', 'weightUnit'],
  ['Name,Species,Date,Weight (g)\nMiso,cat,2024-01-31,4.250', 'decimalMark'],
  ['Date,Weight (kg)\n2024-01-31,4', 'animalId'],
  ['Who,What\nMiso,cat\nRex,dog', 'column'],
  ['Dear Kim,\nthe cats are well.', 'No table', null],
])(
  'fails %j with a word on %s, and stores nothing',
  async (...[file, word, missingOption = word]) => {
    const owner = await signUp();
    expect(await importFile(owner, file)).toMatchObject({
      status: 'failed',
      error: expect.stringContaining(word),
      missingOption,
    });
    expect(await animalsOf(owner)).toEqual([]);
  },
);

it.concurrent('keeps sources apart, and what a later file does not mention', async () => {
  const owner = await signUp();
  await importFile(owner, 'ID,Name,Species,Colour,Breed\n17,Miso,cat,grey,Manx', {
    source: 'north',
  });
  await importFile(owner, 'Key,Name,Species\n17,Rex,dog', { source: 'south', 'column.id': 'Key' });

  expect(await importFile(owner, 'ID,Name,Colour\n17,Mimi,', { source: 'north' })).toMatchObject({
    animalsUpdated: 1,
  });
  expect(await animalsOf(owner)).toMatchObject([
    { name: 'Mimi', reference: '17', colour: 'grey', breed: 'Manx' },
    { name: 'Rex', reference: 'south-17' },
  ]);
});

it.concurrent('forgets the id of an animal that was deleted or has moved', async () => {
  const [owner, adopter] = await Promise.all([signUp(), signUp()]);
  const file = 'ID,Name,Species\n1,Miso,cat\n2,Rex,dog';
  await Promise.all([
    importFile(owner, file),
    importFile(adopter, 'ID,Reference,Species\n2,B,cat'),
  ]);
  const [miso, rex] = await animalsOf(owner);
  await ok(owner.api.deleteAnimal({ animalId: miso.id }));
  await query(sharedService().env, 'UPDATE animals SET accountId = ? WHERE id = ?', [
    adopter.accountId,
    rex.id,
  ]);

  expect(await importFile(owner, file)).toMatchObject({ animalsCreated: 2, animalsUpdated: 0 });
  expect(await importFile(owner, file)).toMatchObject(NOTHING_ADDED);
});

it.concurrent('takes weight logs in all four shapes, each weighing once', async () => {
  const owner = await signUp();
  const miso = await owner.addAnimal({ name: 'Miso' });
  await owner.addAnimal({ name: 'Rex' });

  const reports = [
    await importFile(owner, 'Tier;Datum;Gewicht in kg\nMiso;30.01.2024;4,1\nMiso;31.01.2024;'),
    await importFile(owner, 'Date,Miso (g),Rex (lb)\n2024-01-30,4100,20\n2024-02-01,4200,'),
    await importFile(owner, '20240201 4.2\n20240202 4.3', { animalId: miso.id, weightUnit: 'kg' }),
    await importFile(owner, ',2024-02-02,2024-02-03\nMiso,4.3 kg,4.4 kg\nRex,,21 lb'),
  ];

  expect(reports).toMatchObject(
    [1, 2, 1, 2].map((weightsCreated) => ({ ...NOTHING_ADDED, weightsCreated, warnings: [] })),
  );
  expect((await weightsOf(owner, miso)).map(({ grams }) => grams)).toEqual([
    4400, 4300, 4200, 4100,
  ]);
});

it.concurrent('runs two uploads of one file one after the other', async () => {
  const owner = await signUp();
  const reports = await Promise.all([1, 2].map(() => importFile(owner, 'Name,Species\nMiso,cat')));
  expect(reports.map(({ animalsCreated }) => animalsCreated).sort()).toEqual([0, 1]);
});

it.concurrent("reads a workbook's first table, and names its others", async () => {
  const owner = await signUp();
  const sheets = { Cover: [['Hello']], Cats: [['Name'], ['Miso']], Dogs: [['Name'], ['Rex']] };
  const file = await writeWorkbook(
    Object.entries(sheets).map(([sheet, data]) => ({ sheet, data })),
  ).toBuffer();

  expect((await importFile(owner, file, { species: 'cat' })).warnings).toMatchObject([
    { value: 'Dogs' },
  ]);
  await importFile(owner, file, { species: 'dog', sheet: 'dogs' });
  expect(await animalsOf(owner)).toMatchObject([{ name: 'Miso' }, { name: 'Rex', species: 'dog' }]);
});

it.concurrent("refuses at once a picture, a swollen workbook and a stranger's animal", async () => {
  const [{ api, accountId }, stranger] = await Promise.all([signUp(), signUp()]);
  const codeFor = async (file, options = {}) =>
    (await api.startImport({ accountId, file, ...options })).body.code;
  // Deflate packs about a thousand to one at best, so only the larger part could be this size.
  const [impossible, swollen] = [1000, 400_000].map((bytes) => {
    const archive = Buffer.from(zipSync({ 'xl/workbook.xml': randomBytes(bytes) }));
    archive.writeUInt32LE(300 * 1024 * 1024, archive.lastIndexOf('PK\x01\x02') + 24);
    return archive;
  });

  expect(await codeFor(Buffer.from('ffd8ffe000104a464946000101000001', 'hex'))).toBe(
    'import.not_a_table',
  );
  expect(await codeFor(impossible)).toBe('import.not_a_table');
  expect(await codeFor(swollen)).toBe('import.workbook_too_large');
  expect(await codeFor(Buffer.from('a'), { animalId: (await stranger.addAnimal()).id })).toBe(
    'animal.not_found',
  );
});

it.concurrent('exports what an empty account imports as the same animals and weights', async () => {
  const [owner, other] = await Promise.all([signUp(), signUp()]);
  const { api, accountId } = owner;
  const odd = await owner.addAnimal({
    ...{ name: '=1+1', reference: '007', species: 'other', speciesDetail: 'N/A', breed: 'Rat' },
    ...{ colour: '"Blue"', temperament: 'Shy,\r\nthen "bold"', nicknames: ['a;b', '+c', 'd"'] },
    ...{ neutered: false, dateOfBirth: '2019-06', dateOfBirthEstimated: true },
    ...{ dateOfDeath: '2024-03-01', microchip: '000123456' },
  });
  await ok(api.deleteAnimal({ animalId: (await owner.addAnimal()).id }));
  await importFile(owner, `Name,Species\n${'Zoë 🐈,cat\n'.repeat(501)}`);
  const weighing = { animalId: odd.id, value: 1.234, unit: 'g', measuredOn: '2024-01-31' };
  for (const more of [{}, {}, { time: '00:00', note: '-5%\nless' }])
    await ok(api.recordWeight({ ...weighing, ...more }));

  const files = [
    await ok(api.exportAnimals({ accountId })),
    await ok(api.exportWeights({ accountId })),
  ];

  expect(files[0]).toContain(",'007,'=1+1,");
  for (const file of files) {
    expect(await importFile(other, file)).toMatchObject({ status: 'done', warnings: [] });
    expect(await importFile(owner, file)).toMatchObject(NOTHING_ADDED);
  }
  const [animals, copies] = [await animalsOf(owner), await animalsOf(other)];
  expect(contentOf(copies)).toEqual(contentOf(animals));
  expect(contentOf(await weightsOf(other, copies[0]))).toEqual(
    contentOf(await weightsOf(owner, odd)),
  );
});

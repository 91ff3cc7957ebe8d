import { readTable, sheetOf } from '#test/fakers/imports';
import { layoutOf } from '../columns/layout.js';
import { faultOf } from './row-kind.js';

describe('a row of a list', () => {
  it.each([
    [
      'Sex upon Intake|Sex upon Outcome',
      'Intact Male|Neutered Male',
      { sex: 'male', neutered: true },
    ],
    ['Sex', 'Un-neutered male', { sex: 'male', neutered: false }],
    ['Geschlecht|Chip-Nr.', 'H/k|nicht gechippt', { sex: 'female', neutered: true }],
    ['De-sexed|Chip Status', 'Y|SCAN NO CHIP', { neutered: true }],
    ['Wurfdatum', 'ca. 2019', { dateOfBirth: '2019', dateOfBirthEstimated: true }],
    ['Born', '~06/2019', { dateOfBirth: '2019-06', dateOfBirthEstimated: true }],
    ['Born|Died', '0000-00-00|0000-00-00 00:00:00', {}],
    ['Species', 'Rat Terrier', { species: 'dog', speciesDetail: 'Rat Terrier' }],
    ['Born|Died', '2019|no', { dateOfBirth: '2019' }],
    [
      'Estimated Birth Date',
      '2019-06-01',
      { dateOfBirth: '2019-06-01', dateOfBirthEstimated: true },
    ],
    ['Species|Born', 'unknown|not known', {}],
    ['Species|Breed', 'Cat|Rabbit', { species: 'cat', breed: 'Rabbit' }],
    ['Nicknames', 'Rexy; ; "Big, ""Bad"" Rex"', { nicknames: ['Rexy', 'Big, "Bad" Rex'] }],
    ['Colour', 'black|', { colour: 'black' }],
    ['Temperament', 'Shy', { temperament: 'Shy' }],
    ['Colour', 'back: black', { colour: 'back: black' }],
  ])('is read under %s from %s', (header, row, expected) => {
    const { details, warnings } = readTable([`Name|${header}`, `Rex|${row}`]);
    expect([details, warnings]).toEqual([[{ name: 'Rex', ...expected }], []]);
  });

  it.each([
    ['Name|Species', ' - |cat', { name: '-', species: 'cat' }],
    ['Name|Species', 'Total|cat', { name: 'Total', species: 'cat' }],
    ['Name|Species', 'Rex', { name: 'Rex' }],
    ['Name', 'Sir Rex of the Hill', { name: 'Sir Rex of the Hill' }],
    ['Name|Born', '|soon', {}],
  ])('is an animal under %s, given %j', (header, row, expected) => {
    expect(readTable([header, row]).details).toEqual([expected]);
  });

  it.each([
    [' Total |9|', 'a total'],
    ['||80331', 'names no animal'],
    ['Rex|dog|1||x', 'more cells'],
  ])('%j is skipped: %s', (row, reason) => {
    expect(readTable(['Name|Species|Zip', row])).toMatchObject({
      entries: [],
      warnings: [{ row: 2, column: null, value: null, message: expect.stringContaining(reason) }],
    });
  });

  it('is not counted when it repeats the header, or holds no value', () => {
    expect(
      readTable(['Name |Species', 'Rex|dog', ' Name|Species', 'N/A|NULL', '`|']).rows,
    ).toHaveLength(1);
  });

  it.each([
    ['Rex|dog', true, true],
    ['Rex|dog', false, false],
    ['Rex|dog|Pug', true, false],
    ['Rex', true, false],
  ])('%s of three cells (split at spaces: %s) is in doubt: %s', (line, isLoose, inDoubt) => {
    const sheet = sheetOf('Name|Species|Breed', line);

    expect(faultOf({ ...sheet[1], isLoose }, layoutOf(sheet, {})) !== undefined).toBe(inDoubt);
  });

  it.each(['1/1/1900', 'ca. 03/04/2020'])('is kept without a birth on %s', (born) => {
    const { details, warnings } = readTable(['Name|Born', `Rex|${born}`]);
    expect(details).toEqual([{ name: 'Rex' }]);
    expect(warnings).toMatchObject([{ row: 2, column: 'Born', value: born }]);
  });
});

describe('a row of a weight log', () => {
  const valuesOf = ({ weighings }) => weighings.map(({ value, unit }) => `${value} ${unit}`);

  it.each(['Lbs|Oz', 'Rex (lb)|Rex (oz)'])('adds up the pounds and ounces under %s', (header) => {
    const lines = [`Date|${header}`, '2024-01-05||12', '2024-02-05|2|', '2024-03-05|3|4'];
    const table = readTable(lines, { animalId: 'rex' });
    expect(valuesOf(table)).toEqual(['0.75 lb', '2 lb', '3.25 lb']);
    expect([table.columns.weight, table.warnings]).toEqual([header.replace('|', ' + '), []]);
  });

  it.each([
    ['Name|Date|Lbs|Oz', 'Rex|2024-01-05|2|32', ['2 lb']],
    ['Date|Rex (lb)|Miso (oz)', '2024-01-05|2|12', ['2 lb', '12 oz']],
    ['Name|Date|Lbs|Oz', 'Rex|2024-01-05|0.75|12', ['0.75 lb']],
    ['Name|Date|kg|Oz', 'Rex|2024-01-05|2|12', ['2 kg']],
    ['Name|Date|Lbs|g', 'Rex|2024-01-05|2|12', ['2 lb']],
    ['Name|Date|Lbs||Oz', 'Rex|2024-01-05|2||12', ['2 lb']],
  ])('keeps apart the ounces that are no remainder, under %s', (header, row, values) => {
    expect(valuesOf(readTable([header, row]))).toEqual(values);
  });

  it.each(['Name', 'ID', 'Reference'])(
    'with only a date is passed over in a log by %s',
    (field) => {
      const { entries, warnings } = readTable([
        `${field}|Date|kg`,
        'A1|2024-01-05|4',
        '|2024-01-06|',
      ]);

      expect([entries.length, warnings]).toEqual([1, []]);
    },
  );

  it.each([
    ['2024-02|7:30|4', 'must name a day'],
    ['2024-02-01 25:00||4', 'must be a time of day'],
    ['2024-02-01|late|4', 'is not a time'],
  ])('warns that a value of %s %s', (row, reason) => {
    const { warnings } = readTable(['Date|Time|kg', '2024-01-31|7:30|4', row], { animalId: 'rex' });

    expect(warnings).toMatchObject([{ row: 3, message: expect.stringContaining(reason) }]);
  });

  it('warns of further weights that are not read, but not of a gain', () => {
    const lines = ['Name|Date|Weight (g)|PM weight (g)|Weight gain', 'Rex|2024-01-05|100|104|4'];
    expect(readTable(lines).warnings).toMatchObject([{ row: 1, column: 'PM weight (g)' }]);
  });
});

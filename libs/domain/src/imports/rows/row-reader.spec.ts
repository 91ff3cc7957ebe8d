import { readTable } from '#test/fakers/imports';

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
  ])('is read under %s from %s', (header, row, expected) => {
    const { details, warnings } = readTable([`Name|${header}`, `Rex|${row}`]);
    expect([details, warnings]).toEqual([[{ name: 'Rex', ...expected }], []]);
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
  ])('keeps apart the ounces that are no remainder, under %s', (header, row, values) => {
    expect(valuesOf(readTable([header, row]))).toEqual(values);
  });

  it('warns of further weights that are not read, but not of a gain', () => {
    const lines = ['Name|Date|Weight (g)|PM weight (g)|Weight gain', 'Rex|2024-01-05|100|104|4'];
    expect(readTable(lines).warnings).toMatchObject([{ row: 1, column: 'PM weight (g)' }]);
  });
});

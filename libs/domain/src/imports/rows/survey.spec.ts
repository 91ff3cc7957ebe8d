import { readTable, sheetOf } from '#test/fakers/imports';
import { layoutOf } from '../columns/layout.js';
import { Survey } from './survey.js';
import { Tally } from './tally.js';

const births = (dates, options = {}, header = 'Name|Born') =>
  readTable([header, ...dates.map((date) => `Miso|${date}`)], options).details.map(
    (one) => one.dateOfBirth,
  );
const log = (header, cells, options = {}) =>
  readTable([`Date|${header}`, ...cells.map((cell) => `2024-01-31|${cell}`)], {
    animalId: 'a',
    ...options,
  });
const values = (...args) => log(...args).weighings.map(({ value }) => value);

describe('the order of day and month', () => {
  it('comes from another row, another column, the header, dots or the option', () => {
    expect(births(['03/04/2020', '25/04/2020'])).toEqual(['2020-04-03', '2020-04-25']);
    expect(births(['03/04/2020|04/25/2021'], {}, 'Name|Born|Intake')).toEqual(['2020-03-04']);
    expect(births(['03/04/2020'], {}, 'Name|Born (MM/DD/YYYY)')).toEqual(['2020-03-04']);
    expect(births(['03.04.2020'])).toEqual(['2020-04-03']);
    expect(births(['03/04/2020'], {}, 'Name|Born (DD/MM/YYYY)')).toEqual(['2020-04-03']);
    expect(births(['03/04/2020', '25/04/2020'], { dateOrder: 'mdy' })).toEqual([
      '2020-03-04',
      undefined,
    ]);
  });

  it("is a column's own, whatever another shows, and is not taken from a skipped row", () => {
    expect(births(['03/04/2020|04/25/2021', '25/04/2020|'], {}, 'Name|Born|Intake')[0]).toBe(
      '2020-04-03',
    );
    expect(births(['03/04/2020', '25/04/2020', '04/25/2020|shifted'])[0]).toBe('2020-04-03');
  });

  it('is asked for when nothing settles it, or when rows disagree', () => {
    expect(() => births(['03/04/2020', '05/06/2020'])).toThrow(
      /row 2, column Born.*no other date.*dateOrder/,
    );
    expect(() => births(['03.04.2020', '25.04.2020', '04.25.2020'])).toThrow('both orders');
    expect(() => births(['03/04/2020', '25/04/2020', '04/25/2020'])).toThrow(
      /both orders.*dateOrder/,
    );
    expect(births(['04/04/2020'])).toEqual(['2020-04-04']);
  });
});

describe('weights', () => {
  it('take their unit from the cell, the header or the option, and never guess it', () => {
    const units = (...args) => log(...args).weighings.map(({ unit }) => unit);
    expect(units('Weight (kg)', ['4', '9 lbs'], { weightUnit: 'g' })).toEqual(['kg', 'lb']);
    expect(units('Weight', ['4'], { weightUnit: 'g' })).toEqual(['g']);
    expect(() => log('Weight', ['4'])).toThrow('weightUnit');
    expect(() => log('Weight (kg or lb)', ['4'])).toThrow('weightUnit');
    expect(log('Weight', ['4 kg', '4']).warnings).toMatchObject([{ row: 3, value: '4' }]);
    expect(log('Weight|Unit', ['4|kg', '1|stone'], { weightUnit: 'kg' }).warnings).toHaveLength(1);
  });

  it('are thousands only where the file or the option says so', () => {
    expect(values('kg', ['4,250', '4.250'])).toEqual([4.25, 4.25]);
    expect(values('Grams', ['1.250', '980,5'])).toEqual([1250, 980.5]);
    expect(values('Grams', ['1,250'], { decimalMark: 'point' })).toEqual([1250]);
    expect(() => values('Grams', ['1,250', '980'])).toThrow('decimalMark');
  });

  it('may be missing on a date, but need a day that has come', () => {
    const { warnings, weighings } = readTable(
      ['Date|kg', '2024-01-31|4', '2024-02-01|', '|4', '2024-02|4', '2030-01-01|4', '2024-02-02|0'],
      { animalId: 'a' },
    );
    expect(weighings).toHaveLength(1);
    expect(warnings.map(({ row, column }) => `${row} ${column}`)).toEqual([
      '4 Date',
      '5 Date',
      '6 Date',
      '7 kg',
    ]);
  });

  it('of a second animal are refused with animalId', () => {
    expect(() => log('Name|kg', ['Miso|4', 'Rex|9'])).toThrow('second animal');
    expect(values('Name|kg', ['Miso|4', 'Miso|5'])).toEqual([4, 5]);
  });
});

describe('a row', () => {
  it('keeps the rest when a cell cannot be read', () => {
    const { details, warnings } = readTable([
      'Name|Born|Sex|Chip|Breed|Fixed|Species',
      'Miso|2919|x|N/A|#REF!|maybe|Quokka',
    ]);
    expect(details).toEqual([{ name: 'Miso', species: 'other', speciesDetail: 'Quokka' }]);
    expect(warnings.map(({ column }) => column).sort()).toEqual([
      'Born',
      'Breed',
      'Fixed',
      'Sex',
      'Species',
    ]);
  });

  it('finds the kind of an "other" under its breed, but no cat or dog', () => {
    const { details } = readTable([
      'Type|Breed',
      'OTHER|RAT',
      'OTHER|CAT FISH',
      'OTHER|CAT',
      'OTHER|DOG',
      'DOG|RAT TERRIER',
    ]);
    expect(details.map(({ species }) => species)).toEqual([
      'rodent',
      'other',
      'other',
      'other',
      'dog',
    ]);
  });

  it('is skipped when its cells have shifted, when it is a total or a remark, or when it names no animal', () => {
    const { entries, warnings } = readTable([
      'Name|Date|kg',
      'Miso|2024-01-31|4|2',
      'Total||9',
      '|2024-01-31|4',
      'Source: Kim',
    ]);
    expect([entries, warnings.map(({ row }) => row)]).toEqual([[], [2, 3, 4, 5]]);
  });

  it("carries its animal's earlier values, under its own", () => {
    const { entries } = readTable(['ID|Name|Colour', '1|Miso|grey', '2|Rex|', '1|Mimi|']);
    expect(entries.map(({ isLast }) => isLast)).toEqual([false, true, true]);
    expect(entries[2].details).toEqual({ name: 'Mimi', colour: 'grey' });
  });

  it('that equals another is a second animal, in any order of columns', () => {
    const keys = (...lines) => readTable(lines).entries.map(({ identity }) => identity.value);
    const found = keys('Name|Zip|Ward', 'Rex|1|a', 'Rex|1|a', 'Rex|2|a');
    expect(new Set(found).size).toBe(3);
    expect(keys('Ward|Zip|Name', 'a|2|Rex', 'a|1|Rex')).toEqual([found[2], found[0]]);
  });
});

it('refuses a file with no rows, or with more than 500,000 weights', () => {
  expect(() => readTable(['Name|Species'])).toThrow('no rows');
  const sheet = sheetOf('Date' + '|Rex'.repeat(500), '2024-01-31' + '|4'.repeat(500));
  const survey = new Survey(layoutOf(sheet, {}), {});
  const overlong = { number: 2, cells: [...sheet[1].cells, 'x'] };
  for (let n = 0; n < 1000; n++) survey.see(overlong);
  expect(() => survey.see(overlong)).toThrow('500,000');
});

it('keeps a tally apart for each text as it grows', () => {
  const tally = new Tally();
  const texts = Array.from({ length: 5000 }, (_, n) => `id:${n}`);
  expect(new Set(texts.map((text) => tally.add(text)))).toEqual(new Set([1]));
  expect(new Set(texts.map((text) => tally.add(text)))).toEqual(new Set([2]));
});

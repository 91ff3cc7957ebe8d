import { sheetOf } from '#test/fakers/imports';
import { likenessToTable } from './likeness-to-table.js';

const likeness = (lines) => likenessToTable(sheetOf(...lines));

it.each([
  ['more known headers', ['Name|Breed', 'Miso|Manx'], ['Name|Zip', 'Miso|1']],
  ['even rows', ['Name|Breed', 'Miso|Manx', 'Rex|Pug'], ['Name|Breed', 'Miso|Manx', 'Rex|Pug|1']],
  ['no separator in a header', ['Name|Zip', 'Miso|1'], ['Name|Zip;Ward', 'Miso|1']],
  ['whole dates', ['Name|Born', 'Miso|2020-01-31'], ['Name|Born', 'Miso|2020']],
  ['even rows and no header', ['2024-01-31|4', '2024-02-01|5'], ['2024-01-31|4', '2024-02-01|5|1']],
])('prefers a split with %s', (_what, better, worse) => {
  expect(likeness(better)).toBeGreaterThan(likeness(worse));
});

it('is not swayed by titles, empty rows or the number of rows', () => {
  expect(likeness(['Animals', 'Name|Breed', 'Miso|Manx', '', 'Rex|Pug'])).toBe(
    likeness(['Name|Breed', 'Miso|Manx']),
  );
});

it('finds no table in a letter', () => {
  expect(likeness(['Dear Kim', 'how are you?'])).toBe(0);
});

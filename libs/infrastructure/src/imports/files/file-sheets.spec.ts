import fc from 'fast-check';
import { cellText } from '#domain/imports/cells/cell-text';
import { FileSheets } from './file-sheets.js';

async function cellsOf(content, partBytes = Infinity) {
  const file = Buffer.from(content);
  async function* parts() {
    for (let at = 0; at < file.length; at += partBytes) yield file.subarray(at, at + partBytes);
  }
  const cells = [];
  for await (const rows of (await new FileSheets().open(parts, {})).rows()) {
    cells.push(...rows.map((row) => row.cells));
  }
  return cells;
}

describe('separated text', () => {
  it.each([
    ['31.01.2024 4,2\n01.02.2024 4,3', ['01.02.2024', '4,3']],
    ['31.01.2024;4,2\n01.02.2024;4,3', ['01.02.2024', '4,3']],
    ['Date Weight (kg)\n 2024-01-31   4.2 kg ', ['2024-01-31', '4.2 kg']],
    ['Animal Name   Species\nMister Miso   house rabbit', ['Mister Miso', 'house rabbit']],
    ['Name Breed Species\nMiso  cat\n"Mr Rex" Pug dog\nTom  cat', ['Tom', '', 'cat']],
    ['Animal Name\nMister Miso', ['Mister Miso']],
    ['Name, Species\n"Miso, Jr" , "cat"', ['Miso, Jr', 'cat']],
    ['Name,Species\n"Miso,cat\n"Bo" Bendy,dog', ['"Bo" Bendy', 'dog']],
    ['Name,Species\nRex,dog\n"Miso,cat', ['Miso', 'cat']],
  ])('%j ends in %j', async (text, last) =>
    expect((await cellsOf(text)).at(-1).map(cellText)).toEqual(last),
  );

  it('reads the same wherever its parts are cut', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'aë🐈",\n'), maxLength: 6 });
    const table = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 20 });
    const property = fc.asyncProperty(
      table,
      fc.integer({ min: 20, max: 60 }),
      async (rows, size) => {
        const all = [['Name', 'Species'], ...Array(9).fill(['Rex', 'dog']), ...rows];
        const lines = all.map((row) => row.map((one) => `"${one.replaceAll('"', '""')}"`).join());
        expect(await cellsOf(lines.join('\r\n'), size)).toEqual(all);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  it('is read as Windows-1252, and refused in another code page', async () => {
    expect(await cellsOf(Buffer.from('Name\nO\x92B\xe4r', 'latin1'))).toEqual([
      ['Name'],
      ['O’Bär'],
    ]);
    await expect(cellsOf(Buffer.from('Name\n\xcc\xf3\xf0\xea\xe0', 'latin1'))).rejects.toThrow(
      'encoding',
    );
  });
});

it.each([
  '%PDF-1.7',
  '<html>',
  '[{"name":1}]',
  '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0',
  'PK\x03\x04 cut short',
])('sees at once that %j is no table', async (start) =>
  expect((await new FileSheets().inspect(Buffer.from(start, 'latin1'))).code).toBe(
    'import.not_a_table',
  ),
);

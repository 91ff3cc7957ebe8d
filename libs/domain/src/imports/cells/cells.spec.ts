import fc from 'fast-check';
import { TODAY } from '#test/fakers/entities';
import { cellText, guarded } from './cell-text.js';
import { looksLikeDate, orderShownBy, readDate, writtenDate, writtenTime } from './date-cell.js';
import { readDigits, readMicrochip } from './id-cell.js';
import { readNeutered, readSex } from './sex-cell.js';
import { readSpecies } from './species-cell.js';
import { readAmount, writtenWeight } from './weight-cell.js';

describe('the text of a cell', () => {
  it.each([
    [' Miso\u00a0', 'Miso'],
    ['"Miso"', 'Miso'],
    [' " Miso " ', 'Miso'],
    ["'Miso'", 'Miso'],
    ['Miso"', 'Miso'],
    ['="000123456"', '000123456'],
    ["'000123456", '000123456'],
    ['Miso\0', 'Miso'],
    ['Zoe\u0308', 'Zoë'],
    ['"Bo" Bendy', '"Bo" Bendy'],
    ["'Til Dawn", "'Til Dawn"],
    ['Nan', 'Nan'],
    ['N/A', ''],
    ['NULL', ''],
  ])('of %j is %j', (raw, text) => expect(cellText(raw)).toBe(text));

  it('is read back exactly once guarded, and then starts no formula', () => {
    const piece = fc.constantFrom(...'\'"=+-@ 1.aé\n\u0308', 'N/A');
    const text = fc.array(piece, { minLength: 1, maxLength: 6 }).map((all) => all.join('').trim());
    const holds = (one) => cellText(guarded(one)) === one && !/^[=+\-@]/.test(guarded(one));
    fc.assert(fc.property(text, holds), { seed: 1, numRuns: 3000 });
  });
});

describe('a date', () => {
  it.each([
    ...['2024-01-31', '2024/1/31', '20240131', '31.01.2024', '31. 1. 24', '1/31/2024', '45322'],
    ...['31-Jan-24', 'January 31 2024', 'Wed, 31st of January, 2024', '31. Januar 2024'],
    ...['2024-01-31 00:00:00', '2024 Jan 31', '01/31/2024 12:00:00 AM', '31JAN2024'],
  ])('%s is 31 January', (cell) => {
    expect(readDate(cell, undefined, TODAY)).toEqual({ date: '2024-01-31' });
  });

  it.each([
    ...['2024-01-31T19:05:59.123Z', '2024-01-31 19:05+01:00', '1/31/24 7:05 PM', '20240131T1905'],
    ...['31.01.2024, 19:05 Uhr', 'Wed Jan 31 19:05:00 UTC 2024', 'January 31, 2024 at 7:05pm'],
  ])('%s keeps its time', (cell) => {
    expect(readDate(cell, undefined, TODAY)).toEqual({ date: '2024-01-31', time: '19:05' });
  });

  it.each([
    ['2019', '2019'],
    ['2019.0', '2019'],
    ['2,019', '2019'],
    ['2.019e3', '2019'],
    ['06/2019', '2019-06'],
    ['März 2019', '2019-03'],
    ['31.12.99', '1999-12-31'],
    ['31.12.26', '2026-12-31'],
    ['12/13/2020', '2020-12-13'],
    ['13/12/2020', '2020-12-13'],
  ])('%s is %s', (cell, date) => expect(readDate(cell, undefined, TODAY).date).toBe(date));

  it.each(['soon', '21', 'Mar-20', '3 years', '1706659200', 'ca. 2019'])('%s is none', (cell) => {
    expect(() => readDate(cell, 'dmy', TODAY)).toThrow('is not a date');
  });

  it.each([
    'Ma 2020',
    'Spring 2020',
    'May or June 2020',
    '1 2 May 2020',
    '123 May 2020',
    '1 May 202',
  ])('%s names no month and day', (cell) => {
    expect(writtenDate(cell)).toBeNull();
  });

  it.each([
    ['12/11/2020', 'either'],
    ['11/12/2020', 'either'],
    ['13/14/2020', null],
    ['32/01/2020', null],
    ['00/13/2020', null],
    ['2020-03-04', null],
  ])('%s shows the order %s', (cell, order) => expect(orderShownBy(writtenDate(cell))).toBe(order));

  it('with its year first is not turned round by the order', () => {
    expect(readDate('2020-03-04', 'mdy', TODAY).date).toBe('2020-03-04');
  });

  it('is told from a weight or an id', () => {
    const cells = ['1/31/2024', '45322', '2019', '45.1.24', '1.45.24'];

    expect(cells.filter(looksLikeDate)).toEqual(['1/31/2024']);
  });

  it('has a time of day only where one is written', () => {
    const times = ['7:30', '12 am', '7.30 pm', '12:30', '19:30 am', '21', '2024-01-31 07:30'].map(
      writtenTime,
    );
    expect(times).toEqual(['07:30', '00:00', '19:30', '12:30', '19:30', null, null]);
  });
});

describe('a weight', () => {
  it.each([
    ['4,2', 4.2, undefined],
    ['0,950 KG', 0.95, 'kg'],
    ['1.234,5 g', 1234.5, 'g'],
    ["1'234g", 1234, 'g'],
    ['4.2e+00', 4.2, undefined],
    ['8 lb 4 oz', 8.25, 'lb'],
  ])('%s is read', (cell, value, unit) => {
    const written = writtenWeight(cell);
    expect([readAmount(written.amount, undefined), written.unit]).toEqual([value, unit]);
  });

  it.each(['about 4', '4-5', '-4', '4 stone', '4 5', '1.2.3', '4.125,', '.', '9 Pfund'])(
    '%s is none',
    (cell) => {
      expect(writtenWeight(cell)).toBeNull();
    },
  );
});

describe('a microchip', () => {
  it.each([
    ['452E362428', '452E362428'],
    ['985112003456789.0', '985112003456789'],
    ['9.85112003456789E+14', '985112003456789'],
    ['985,112,003,456,789', '985112003456789'],
    ['0', undefined],
    ['１２３４５６７８９', '123456789'],
    ['ABCDEFABC', 'ABCDEFABC'],
  ])('%s is %s', (cell, chip) => expect(readMicrochip(cell)).toBe(chip));

  it.each(['9.81E+14', '9,85112E+14', '9.8511200E14', '981000000000000'])(
    '%s is destroyed',
    (cell) => {
      expect(() => readMicrochip(cell)).toThrow('destroyed its digits');
    },
  );

  it('is no remark', () => expect(() => readMicrochip('not readable')).toThrow('not a microchip'));
  it('differs from a short id, which loses nothing', () => {
    expect(['1.58e4', '1.5800e2'].map(readDigits)).toEqual(['15800', '158']);
    expect(() => readDigits('1.58e11')).toThrow('destroyed its digits');
  });
});

it.each([
  ['Kitten', { species: 'cat' }],
  ['HUNDE', { species: 'dog' }],
  ['House Rabbit', { species: 'rabbit' }],
  ['Guinea Pigs', { species: 'rodent', speciesDetail: 'Guinea Pigs' }],
  ['Prairie dog', { species: 'rodent', speciesDetail: 'Prairie dog' }],
  ['Goat', { species: 'other', speciesDetail: 'Goat' }],
  ['cat and dog', null],
  ['Stray', null],
])('reads the species %s', (cell, kind) => expect(readSpecies(cell)).toEqual(kind));

it.each([
  ['w', { sex: 'female' }],
  ['Neutered', { sex: 'male', neutered: true }],
  ['Spayed', { sex: 'female', neutered: true }],
  ['Female (neutered)', { sex: 'female', neutered: true }],
  ['Intact Male', { sex: 'male', neutered: false }],
  ['männlich, nicht kastriert', { sex: 'male', neutered: false }],
  ['U', {}],
  ['N', { sex: 'male', neutered: true }],
  ['male, we think', null],
  ['*', null],
  ['m/f', null],
  ['1', null],
])('reads the sex %s', (cell, sex) => expect(readSex(cell)).toStrictEqual(sex));

it('reads whether an animal is neutered', () => {
  const answers = ['Yes', 'nein', '✓', 'altered', 'not spayed', 'to be spayed', '-1'].map(
    readNeutered,
  );
  expect(answers).toEqual([true, false, true, true, false, null, null]);
});

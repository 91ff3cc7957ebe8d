import * as is from './kinds.js';

const ID = '0193f2a4-7c1e-7d30-b1a5-6f0c2e9d4b17';

describe.each([
  ['text', is.text(3), ['abc', '🐈🐈🐈'], ['abcd', ' ', 3]],
  ['rawText', is.rawText(3), ['', '   '], ['abcd', 3, ['a']]],
  ['string', is.string, [''], [3]],
  ['date', is.date, ['2024-02-29'], ['2025-02-30', '3333', 20250101]],
  [
    'instant',
    is.instant,
    ['2026-03-14T09:30:00Z', '2026-03-14T09:30:00.5+13:00'],
    [
      '2026-02-30T09:30:00Z',
      '2026-03-14T09:30:00',
      '2026-03-14T09:30:00+99:00',
      ['2026-03-14T09:30:00Z'],
    ],
  ],
  ['id', is.id, [ID], ['7', [ID]]],
  ['boolean', is.boolean, [false], ['false', 0]],
  ['number', is.number({ minimum: 0.5, maximum: 2 }), [0.5, 2], [0.4, 2.1, '1', NaN]],
  ['integer', is.integer(), [-3], [1.5, Infinity]],
  ['oneOf', is.oneOf('Size', ['S']), ['S'], ['s', ['S']]],
  [
    'listOf',
    is.listOf(is.boolean, { minItems: 1, maxItems: 2 }),
    [[true], [true, false]],
    [[], [true, true, true], [null], true],
  ],
  ['mapOf', is.mapOf(is.boolean), [{}, { a: true }], [{ a: 1 }, []]],
  [
    'file',
    is.file(9, ['image/png']),
    [new Uint8Array(1)],
    [new Uint8Array(0), 'bytes', { byteLength: 1 }],
  ],
])('is.%s', (_name, kind, good, bad) => {
  it('accepts its own values', () => {
    expect(good.filter((value) => kind.check(value) !== undefined)).toEqual([]);
  });

  it('says what is wrong with others', () => {
    expect(bad.filter((value) => !kind.check(value)?.includes('must'))).toEqual([]);
  });
});

it('counts the items of a list from 1', () => {
  expect(is.listOf(is.boolean).check([true, 0])).toBe('item 2 must be true or false');
});

it('reads text from a URL, and leaves what it cannot read for validation', () => {
  expect(['false', 'true', 'no'].map(is.boolean.fromText)).toEqual([false, true, 'no']);
  expect(['7', '-0.5', '', '0x10'].map(is.number().fromText)).toEqual([7, -0.5, '', '0x10']);
});

it('does not report a bug in a rule as bad input', () => {
  const broken = is.textFor({ parse: () => JSON.parse('{') });

  expect(() => broken.check('x')).toThrow('JSON');
});

import { problemFrom, refusedFields } from '#test/support/rules';
import { Name } from '../text/name.js';
import { asGiven, checked, listOf, oneOf } from './rule.js';

const RULES = { name: Name, size: oneOf(['S', 'L']), tags: listOf(Name, 2), tame: asGiven };

describe('checked', () => {
  it('passes each field through its rule, and drops what has none', () => {
    const input = { name: ' Tom ', size: 'S', tags: [' a', 'b '], tame: false, id: 'x' };

    expect(checked(RULES, input)).toEqual({
      name: 'Tom',
      size: 'S',
      tags: ['a', 'b'],
      tame: false,
    });
  });

  it('keeps null, and leaves out what is absent', () => {
    expect(Object.entries(checked(RULES, { name: null, size: undefined }))).toEqual([
      ['name', null],
    ]);
  });

  it.each([{ size: 'M' }, { tags: ['a', 'b', 'c'] }, { tags: [' '] }])(
    'refuses %j by its field',
    (input) => {
      expect(refusedFields(() => checked(RULES, input))).toEqual(Object.keys(input));
    },
  );

  it('refuses with a sentence and the code of all bad input', () => {
    expect(problemFrom(() => checked(RULES, { size: 'M' }))).toMatchObject({
      code: 'request.invalid',
      message: 'size must be one of S, L.',
    });
  });
});

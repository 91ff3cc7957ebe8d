import { refusedFields } from '#test/support/rules';
import { Microchip } from './microchip.js';

describe('Microchip', () => {
  it.each([
    ['985 112 003 456 789', '985112003456789'],
    ['123*456*789', '123456789'],
    ['0a11-5d73–58', '0A115D7358'],
    ['000123456', '000123456'],
  ])('reads %s as %s', (typed, value) => {
    expect(Microchip.parse(typed).value).toBe(value);
  });

  it.each(['1234-5678', '1234567890123456', '9.81123E+14', '12345678ß', 'N/A'])(
    'refuses %s',
    (typed) => {
      expect(refusedFields(() => Microchip.parse(typed))).toEqual(['microchip']);
    },
  );
});

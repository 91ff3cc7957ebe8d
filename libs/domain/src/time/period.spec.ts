import { refusedFields } from '#test/support/rules';
import { checkPeriod } from './period.js';

describe('checkPeriod', () => {
  it.each([
    ['2025-03-01', '2025-03-01'],
    ['2025-03-01', undefined],
    [undefined, '2025-03-01'],
  ])('accepts %s to %s', (from, to) => {
    expect(() => checkPeriod(from, to)).not.toThrow();
  });

  it('refuses an end before the start', () => {
    expect(refusedFields(() => checkPeriod('2025-03-02', '2025-03-01'))).toEqual(['to']);
  });
});

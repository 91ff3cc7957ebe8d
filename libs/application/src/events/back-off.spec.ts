import { pauseAfter } from './back-off.js';
import { Undeliverable } from './event-handler.js';

const [ERROR, HANDLER] = [new Error('Not now'), { maxAttempts: 2000, longestPauseMs: 300_000 }];

describe('pauseAfter', () => {
  it.each([
    [1, 500, 1000],
    [2, 1000, 2000],
    [5, 8000, 16_000],
    [1999, 150_000, 300_000],
  ])('after failure %i lies between %i and %i ms', (attempts, least, most) => {
    expect([0, 1].map((luck) => pauseAfter(attempts, ERROR, HANDLER, luck))).toEqual([least, most]);
  });

  it('parks after the last attempt, or when another cannot help', () => {
    expect(pauseAfter(2000, ERROR, HANDLER)).toBeNull();
    expect(pauseAfter(1, new Undeliverable('Never'), HANDLER)).toBeNull();
  });
});

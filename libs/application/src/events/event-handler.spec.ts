import { pauseAfter } from './back-off.js';
import { EventHandler } from './event-handler.js';

class PlainHandler extends EventHandler {}

describe('An EventHandler that overrides nothing', () => {
  const handler = new PlainHandler();

  it('is ready, so that its events do not wait', () => {
    expect(handler.isReady()).toBe(true);
  });

  it.each([
    [0, 4],
    [1, 9],
  ])(
    'parks an event at its tenth failure: with a jitter of %d, after %i minutes',
    (jitter, minutes) => {
      const pause = (attempts) => pauseAfter(attempts, new Error('Not now'), handler, jitter);
      const pauses = Array.from({ length: 9 }, (_, n) => pause(n + 1));

      expect(pauses).not.toContain(null);
      expect(Math.round(pauses.reduce((sum, ms) => sum + ms) / 60_000)).toBe(minutes);
      expect(pause(10)).toBeNull();
    },
  );
});

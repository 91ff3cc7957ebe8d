import { Undeliverable, type EventHandler } from './event-handler.js';

const FIRST_PAUSE_MS = 1000;

/**
 * How long an event waits after its latest failure, or null when it is to be parked. Half of each
 * pause is random, so that what failed together does not return together.
 */
export function pauseAfter(
  attempts: number,
  error: unknown,
  { maxAttempts, longestPauseMs }: Pick<EventHandler, 'maxAttempts' | 'longestPauseMs'>,
  random = Math.random(),
): number | null {
  if (attempts >= maxAttempts || error instanceof Undeliverable) return null;
  const ceiling = Math.min(FIRST_PAUSE_MS * 2 ** (attempts - 1), longestPauseMs);
  return Math.round((ceiling * (1 + random)) / 2);
}

import type { CircuitBreakerPolicy } from 'cockatiel';

const FAILURES_TO_OPEN = 3;
const OPEN_MS = 5000;

/** A `fetch` for one server, which fails at once for a while after a few failures in a row. */
export function guardedFetch(): (url: string, init: RequestInit) => Promise<Response> {
  let breaker: CircuitBreakerPolicy | undefined;

  return async (url, init) => {
    const { circuitBreaker, ConsecutiveBreaker, handleAll } = await import('cockatiel');
    breaker ??= circuitBreaker(
      handleAll.orWhenResult((response) => !(response as Response).ok),
      { breaker: new ConsecutiveBreaker(FAILURES_TO_OPEN), halfOpenAfter: OPEN_MS },
    );
    return breaker.execute(() => fetch(url, init));
  };
}

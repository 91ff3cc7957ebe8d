import { DAY_MS } from '#domain/time/durations';

/** An expired token is kept this long, so that it is refused as expired and not as unknown. */
export const EXPIRED_TOKEN_KEPT_MS = 30 * DAY_MS;

export const DAY_MS = 24 * 60 * 60_000;

/** An expired token is kept this long, so that it is refused as expired and not as unknown. */
export const EXPIRED_TOKEN_KEPT_MS = 30 * DAY_MS;

import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const REQUEST_ID_MAX_LENGTH = 128;

const ACCEPTABLE = new RegExp(`^[\\x20-\\x7e]{1,${REQUEST_ID_MAX_LENGTH}}$`);

/** A UUIDv7 on the random bits of a v4, which Node draws in bulk and so many times faster. */
function newRequestId(): string {
  const time = Date.now().toString(16).padStart(12, '0');
  return `${time.slice(0, 8)}-${time.slice(8)}-7${randomUUID().slice(15)}`;
}

/** The client's own id if it is fit for a header and a log, or else a new one. */
export function requestIdOf({ headers }: Pick<IncomingMessage, 'headers'>): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && ACCEPTABLE.test(given) ? given : newRequestId();
}

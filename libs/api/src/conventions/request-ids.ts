import type { IncomingMessage } from 'node:http';
import { v7 as uuidV7 } from 'uuid';

export const REQUEST_ID_MAX_LENGTH = 128;

const ACCEPTABLE = new RegExp(`^[\\x20-\\x7e]{1,${REQUEST_ID_MAX_LENGTH}}$`);

/** The client's own id if it is fit for a header and a log, or else a new one. */
export function requestIdOf({ headers }: Pick<IncomingMessage, 'headers'>): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && ACCEPTABLE.test(given) ? given : uuidV7();
}

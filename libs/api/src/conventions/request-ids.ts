import type { IncomingMessage } from 'node:http';

export const REQUEST_ID_MAX_LENGTH = 128;

const ACCEPTABLE = new RegExp(`^[\\x20-\\x7e]{1,${REQUEST_ID_MAX_LENGTH}}$`);

/** The client's own id, if it is fit for a header and a log. */
export function givenRequestId({ headers }: IncomingMessage): string | undefined {
  const given = headers['x-request-id'];
  return typeof given === 'string' && ACCEPTABLE.test(given) ? given : undefined;
}

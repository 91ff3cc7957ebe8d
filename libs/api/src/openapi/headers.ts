import { IDEMPOTENCY_KEY_MAX_LENGTH } from '#application/idempotency/idempotency-store';
import { REQUEST_ID_MAX_LENGTH } from '../conventions/request-ids.js';
import { API_PREFIX } from '../routing/endpoint.js';
import { exampleId } from './examples.js';

function requestHeader(name: string, description: string, limits: object = {}): object {
  return { name, in: 'header', description, schema: { type: 'string', ...limits } };
}

export const REQUEST_HEADERS = {
  IfMatch: requestHeader('If-Match', 'The ETag that you read. If it is stale, the answer is 412.'),
  IfNoneMatch: requestHeader('If-None-Match', 'The ETag that you hold. If it is current: 304.'),
  IdempotencyKey: requestHeader(
    'Idempotency-Key',
    'Makes a retry safe: for 24 hours, a repeat returns the first success.',
    { minLength: 1, maxLength: IDEMPOTENCY_KEY_MAX_LENGTH },
  ),
  RequestId: requestHeader('X-Request-Id', 'Your own id for this request, for the logs.', {
    maxLength: REQUEST_ID_MAX_LENGTH,
  }),
};

function responseHeader(description: string, example: string | number): object {
  const type = typeof example === 'number' ? 'integer' : 'string';
  return { description, required: true, schema: { type }, example };
}

export const RESPONSE_HEADERS = {
  'X-Request-Id': responseHeader('The id that you sent, or a new one.', exampleId('requestId')),
  ETag: responseHeader('Changes whenever the body does.', '"1-m88hr9c0-kYp3v0Zq8sLw2HtB"'),
  Location: responseHeader(
    'Where the new resource can be read.',
    `${API_PREFIX}/animals/${exampleId('animalId')}`,
  ),
  'Content-Disposition': responseHeader(
    'The name to save the file under.',
    'attachment; filename="Blood test.pdf"',
  ),
  'WWW-Authenticate': responseHeader('The kind of token that is needed.', 'Bearer'),
  'Retry-After': responseHeader('Seconds to wait before trying again.', 5),
};

export function parameterRef(name: keyof typeof REQUEST_HEADERS): object {
  return { $ref: `#/components/parameters/${name}` };
}

export function headerRefs(...names: (keyof typeof RESPONSE_HEADERS | false)[]): object {
  const given = ['X-Request-Id', ...names.filter((name) => name !== false)];
  return Object.fromEntries(given.map((name) => [name, { $ref: `#/components/headers/${name}` }]));
}

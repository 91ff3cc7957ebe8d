import createClient from 'openapi-fetch';
import { assertDocumented, operations } from './contract.js';

function bodyOf(bytes, headers) {
  if (bytes.length === 0) return undefined;
  const type = headers.get('content-type') ?? '';
  if (type.includes('json')) return JSON.parse(bytes.toString());
  return type.startsWith('text/') ? bytes.toString() : bytes;
}

async function call(client, operation, input = {}, { headers, signal } = {}) {
  const [inPath, inQuery] = [operation.namesIn('path'), operation.namesIn('query')];
  const pick = (wanted) =>
    Object.fromEntries(Object.entries(input).filter(([name]) => wanted(name)));
  const params = {
    path: pick((name) => inPath.includes(name)),
    query: pick((name) => inQuery.includes(name)),
  };
  const rest = pick((name) => !inPath.includes(name) && !inQuery.includes(name));

  const [mediaType] = Object.keys(operation.requestBody?.content ?? {});
  const isUpload = mediaType !== undefined && mediaType !== 'application/json';
  const { data, error, response } = await client.request(operation.method, operation.path, {
    params,
    signal,
    parseAs: 'arrayBuffer',
    headers: { ...(isUpload && { 'Content-Type': mediaType }), ...headers },
    ...(isUpload
      ? { body: rest.file, bodySerializer: (bytes) => bytes }
      : mediaType && { body: rest }),
  });

  const body = response.ok ? bodyOf(Buffer.from(data ?? []), response.headers) : error || undefined;
  const answer = { status: response.status, headers: response.headers, body };
  assertDocumented(operation, answer);
  return answer;
}

/**
 * A client made from openapi.json, which holds each answer against it. It has a method for each
 * operation: `api.recordWeight({ animalId, value, unit, measuredOn }, { headers })` gives
 * `{ status, headers, body }`. An upload's bytes go in `file`.
 */
export function clientFor(baseUrl, accessToken) {
  const headers = accessToken ? { Authorization: `Bearer ${accessToken}` } : {};
  const client = createClient({ baseUrl, headers });
  return Object.fromEntries(
    operations.map((operation) => [
      operation.operationId,
      (input, options) => call(client, operation, input, options),
    ]),
  );
}

/** The body of an answer that has to be a success. */
export async function ok(pending) {
  const { status, body } = await pending;
  if (status >= 300) throw new Error(`Expected a success, got ${status}: ${JSON.stringify(body)}`);
  return body;
}

/** Every item of a list, page after page. */
export async function allPages(list, input) {
  const items = [];
  let cursor;
  do {
    const page = await ok(list({ ...input, cursor }));
    items.push(...page.items);
    cursor = page.nextCursor;
  } while (cursor);
  return items;
}

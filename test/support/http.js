import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { sharedService } from './people.js';

/** A request that the generated client would not make. A `body` is sent as it is. */
export async function rawRequest(path, { as, headers, ...init } = {}, service = sharedService()) {
  const response = await fetch(new URL(path, service.url), {
    redirect: 'manual',
    ...init,
    headers: {
      ...(as && { Authorization: `Bearer ${as.accessToken}` }),
      ...(init.body !== undefined && { 'Content-Type': 'application/json' }),
      ...headers,
    },
  });
  const content = await response.text();
  const isJson = content !== '' && response.headers.get('content-type')?.includes('json');
  const body = isJson ? JSON.parse(content) : content;
  return { status: response.status, headers: response.headers, body };
}

/** Writes the bytes to the service, closes the connection, and gives whatever came back. */
export function sendAndClose(bytes, service = sharedService()) {
  const { hostname, port } = new URL(service.url);
  return text(connect(Number(port), hostname).end(bytes));
}

export function expectProblem({ status, headers, body }, expectedStatus, code) {
  expect({ status, code: body.code }).toEqual({ status: expectedStatus, code });
  expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
  expect(body).toMatchObject({
    type: expect.any(String),
    title: expect.any(String),
    detail: expect.any(String),
    status,
    requestId: headers.get('x-request-id'),
  });
}

/** A 400 that names these fields and no others. */
export function expectInvalid(answer, ...fields) {
  expectProblem(answer, 400, 'request.invalid');
  expect(Object.keys(answer.body.errors).sort()).toEqual(fields.sort());
}

/** Starts `count` calls at once, and gives their answers in the order of their statuses. */
export async function atOnce(count, call) {
  const answers = await Promise.all(Array.from({ length: count }, (_, n) => call(n)));
  return answers.sort((a, b) => a.status - b.status);
}

import { document, faultAgainst, operations } from '../support/contract.js';

const { schemas, examples, parameters } = document.components;
const nameIn = ({ $ref }) => $ref.split('/').at(-1);

/** Every object in the value, with the path to it, except inside examples. */
function* nodesIn(value, path) {
  if (typeof value !== 'object' || value === null) return;
  yield [path, value];
  for (const [key, child] of Object.entries(value)) {
    if (!/^examples?$/.test(key)) yield* nodesIn(child, `${path}/${key}`);
  }
}

const pathsWhere = (test) =>
  [...nodesIn(document, '')].filter(([path, node]) => test(node, path)).map(([path]) => path);

describe.each(operations.map((one) => [one.operationId, one]))('%s', (id, operation) => {
  const responses = Object.entries(operation.responses);
  const refusals = responses.filter(([status]) => Number(status) >= 400);

  it('has a readable id and a summary of its own', () => {
    expect(id).toMatch(/^[a-z]+([A-Z][a-z]+)*$/);
    expect(operation.summary).toMatch(/^[A-Z].{5,90}[^.]$/);
    const twins = operations.filter((o) => o.operationId === id || o.summary === operation.summary);
    expect(twins).toHaveLength(1);
  });

  it('has a valid example of each JSON body', () => {
    for (const body of [operation.requestBody, ...Object.values(operation.responses)]) {
      const json = body?.content?.['application/json'];
      if (json) expect(faultAgainst(json.schema, json.example)).toBeUndefined();
    }
  });

  it('lists its error codes, with a valid example of each', () => {
    expect(refusals).not.toEqual([]);
    for (const [status, response] of refusals) {
      const { schema, examples: given } = response.content['application/problem+json'];
      const values = Object.values(given).map((example) => examples[nameIn(example)].value);
      expect(values).not.toEqual([]);
      expect(values.map(({ code }) => code)).toEqual(response['x-error-codes']);
      for (const value of values) {
        expect(faultAgainst(schema, value)).toBeUndefined();
        expect(value.status).toBe(Number(status));
      }
    }
  });

  it('names its headers', () => {
    const sent = operation.parameters.filter((p) => p.$ref).map((p) => parameters[nameIn(p)].name);
    const needed = {
      201: 'Location',
      304: 'ETag',
      401: 'WWW-Authenticate',
      429: 'Retry-After',
      503: 'Retry-After',
    };

    expect(sent).toContain('X-Request-Id');
    expect(sent.includes('If-Match')).toBe(412 in operation.responses);
    expect(sent.includes('If-None-Match')).toBe(304 in operation.responses);
    for (const [status, { headers }] of responses) {
      expect(headers).toHaveProperty('X-Request-Id');
      if (needed[status]) expect(headers).toHaveProperty(needed[status]);
    }
  });
});

it('names every enum, and gives it values', () => {
  const isNamed = (path) => /^\/components\/schemas\/[A-Z]\w+$/.test(path);

  expect(pathsWhere((node, path) => node.enum && !(isNamed(path) && node.enum[0]))).toEqual([]);
});

it('has no schema that is an empty object', () => {
  const isEmpty = ({ type, properties = {}, additionalProperties, oneOf }) =>
    [type].flat().includes('object') &&
    Object.keys(properties).length === 0 &&
    !additionalProperties &&
    !oneOf;

  expect(pathsWhere(isEmpty)).toEqual([]);
});

it('has no default in a body, where a generated client would take the field for required', () => {
  const inBody = (path) => path.startsWith('/components/schemas/');

  expect(pathsWhere((node, path) => inBody(path) && 'default' in node)).toEqual([]);
});

it('types the code of a problem', () => {
  expect(nameIn(schemas.Problem.properties.code)).toBe('ErrorCode');
  expect(schemas.ErrorCode.enum).toEqual(
    expect.arrayContaining(['auth.token_expired', 'route.not_found', 'server.error']),
  );
});

it('allows an email with letters of any alphabet, as the service does', () => {
  const body = { email: 'zoë@bücher.example', password: 'a long walk' };

  expect(faultAgainst({ $ref: '#/components/schemas/LoginRequest' }, body)).toBeUndefined();
});

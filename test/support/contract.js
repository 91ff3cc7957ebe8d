import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';

export const document = JSON.parse(
  readFileSync(new URL('../../openapi.json', import.meta.url), 'utf8'),
);

export const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({
    ...operation,
    path,
    method: method.toUpperCase(),
    isPublic: operation.security.length === 0,
    namesIn: (place) => operation.parameters.filter((p) => p.in === place).map((p) => p.name),
  })),
);

/** Clients must tolerate new fields, so the document allows them. The server must send none. */
function closed(schema) {
  return schema.properties ? { additionalProperties: false, ...schema } : schema;
}

const ajv = addFormats(new Ajv({ strict: false, validateSchema: false }));
const schemas = Object.entries(document.components.schemas).map(([name, s]) => [name, closed(s)]);
ajv.addFormat('idn-email', (text) => /^[^\s@]+@[^\s@]+$/u.test(text));
ajv.addSchema({ components: { schemas: Object.fromEntries(schemas) } }, 'contract');

/** What is wrong with the value, held against a schema that the document names. */
export function faultAgainst({ $ref }, value) {
  return ajv.validate(`contract${$ref}`, value) ? undefined : ajv.errorsText();
}

function faultIn(operation, { status, headers, body }) {
  const documented = operation.responses[status];
  if (!documented) return 'this status is not documented';

  for (const name of Object.keys(document.components.headers)) {
    const isDocumented = name in documented.headers;
    if (headers.has(name) === isDocumented) continue;
    return `the header ${name} is ${isDocumented ? 'missing' : 'not documented'}`;
  }

  const type = headers.get('content-type')?.split(';')[0];
  if (!documented.content) return body === undefined ? undefined : 'it should have no body';
  const schema = documented.content[type]?.schema;
  if (!schema) return `the type ${type} is not documented`;
  const fault = schema.$ref && faultAgainst(schema, body);
  if (fault) return fault;

  const codes = documented['x-error-codes'];
  return codes && !codes.includes(body.code) ? 'this code is not documented' : undefined;
}

/** Throws unless the answer is one that the OpenAPI document promises for the operation. */
export function assertDocumented(operation, answer) {
  const fault = faultIn(operation, answer);
  if (!fault) return;
  const body = JSON.stringify(answer.body)?.slice(0, 500);
  throw new Error(`${operation.operationId} answered ${answer.status}, and ${fault}: ${body}`);
}

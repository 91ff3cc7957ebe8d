import { fieldsOf, type FieldDeclaration } from '#application/fields/field';
import type { Endpoint } from '../routing/endpoint.js';
import { parameterRef } from './headers.js';
import { takesIfMatch } from './refusals.js';
import { binaryContent, responsesOf, type Components } from './responses.js';
import type { Schemas } from './schemas.js';

function declared(endpoint: Endpoint, names: readonly string[]): [string, FieldDeclaration][] {
  return [...fieldsOf(endpoint.request)].filter(([name]) => names.includes(name));
}

function parametersOf(endpoint: Endpoint, schemas: Schemas): object[] {
  const located = (place: string, names: readonly string[]): object[] =>
    declared(endpoint, names).map(([name, { kind, optional, description, example }]) => ({
      name,
      in: place,
      required: !optional,
      description,
      schema: schemas.ofValue(kind.schema),
      example,
    }));

  return [
    ...located('path', endpoint.pathFields),
    ...located('query', endpoint.queryFields),
    ...(endpoint.method === 'GET' && endpoint.isTagged ? [parameterRef('IfNoneMatch')] : []),
    ...(takesIfMatch(endpoint) ? [parameterRef('IfMatch')] : []),
    ...(endpoint.isIdempotent ? [parameterRef('IdempotencyKey')] : []),
    parameterRef('RequestId'),
  ];
}

function requestBodyOf(endpoint: Endpoint, schemas: Schemas): object | undefined {
  if (endpoint.upload)
    return { required: true, content: binaryContent(endpoint.upload.mediaTypes) };

  const fields = declared(endpoint, endpoint.bodyFields);
  if (fields.length === 0) return undefined;
  const name = `${endpoint.request.name.replace(/(Command|Query)$/, '')}Request`;
  const schema = schemas.refTo(name, { ...schemas.ofFields(fields), additionalProperties: false });
  const example =
    endpoint.options.example ??
    Object.fromEntries(fields.map(([field, { example: value }]) => [field, value]));
  return { required: true, content: { 'application/json': { schema, example } } };
}

export function operationOf(endpoint: Endpoint, tag: string, components: Components): object {
  const { schemas } = components;
  return {
    operationId: endpoint.operationId,
    summary: endpoint.options.summary,
    description: endpoint.options.description,
    tags: [tag],
    security: endpoint.isPublic ? [] : [{ bearer: [] }],
    parameters: parametersOf(endpoint, schemas),
    requestBody: requestBodyOf(endpoint, schemas),
    responses: responsesOf(endpoint, components),
  };
}

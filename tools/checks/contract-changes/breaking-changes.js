import { missingFrom, resolve, schemaChanges } from './schema-changes.js';

function* contentChanges(documents, side, place, old = {}, now = {}) {
  for (const [type, { schema }] of Object.entries(old)) {
    if (now[type]) yield* schemaChanges(documents, side, place, schema, now[type].schema);
    else yield `${place} is no longer ${type}`;
  }
}

function parametersOf(document, { parameters }) {
  const resolved = parameters.map((parameter) => resolve(document, parameter));
  return new Map(resolved.map((one) => [`${one.in} parameter ${one.name}`, one]));
}

function* requestChanges(documents, route, old, now) {
  if (old.security.length === 0 && now.security.length > 0) yield `${route} now needs a token`;

  const [before, after] = [parametersOf(documents.old, old), parametersOf(documents.now, now)];
  for (const [name, { schema }] of before) {
    const [place, next] = [`${route}: ${name}`, after.get(name)];
    if (next) yield* schemaChanges(documents, 'request', place, schema, next.schema);
    else yield `${place} is gone`;
  }
  for (const [name, { required }] of after) {
    if (required && !before.get(name)?.required) yield `${route} now requires the ${name}`;
  }

  if (now.requestBody?.required && !old.requestBody?.required) yield `${route} now requires a body`;
  const bodies = [old.requestBody?.content, now.requestBody?.content];
  yield* contentChanges(documents, 'request', `${route}: the body`, ...bodies);
}

function* responseChanges(documents, place, old, now) {
  for (const code of missingFrom(now['x-error-codes'] ?? [], old['x-error-codes'] ?? [])) {
    yield `${place} has lost the code ${code}`;
  }
  for (const header of missingFrom(Object.keys(now.headers), Object.keys(old.headers))) {
    yield `${place} has lost the header ${header}`;
  }
  yield* contentChanges(documents, 'response', place, old.content, now.content);
}

function* operationChanges(documents, route, old, now) {
  if (old.operationId !== now.operationId) yield `${route} is no longer called ${old.operationId}`;
  yield* requestChanges(documents, route, old, now);
  for (const [status, response] of Object.entries(old.responses)) {
    const [place, next] = [`${route}: the ${status}`, now.responses[status]];
    if (next) yield* responseChanges(documents, place, response, next);
    else yield `${place} is gone`;
  }
}

/** Each change between two of this service's OpenAPI documents that would break a client. */
export function breakingChanges(old, now) {
  const changes = Object.entries(old.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, operation]) => {
      const route = `${method.toUpperCase()} ${path}`;
      const next = now.paths[path]?.[method];
      if (!next) return [`${route} is gone`];
      return [...operationChanges({ old, now }, route, operation, next)];
    }),
  );
  return [...new Set(changes)];
}

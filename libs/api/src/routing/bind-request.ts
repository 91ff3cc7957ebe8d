import { plainToInstance } from 'class-transformer';
import type { FastifyRequest } from 'fastify';
import { instanceFrom, noteUnknownField } from '#application/fields/validate';
import type { Request } from '#application/mediator/request';
import { DomainError, invalid } from '#domain/kernel/problem';
import type { Endpoint } from './endpoint.js';

type Values = Record<string, unknown>;

function jsonBodyOf({ body = {} }: FastifyRequest): Values {
  if (typeof body === 'object' && body !== null && !Array.isArray(body)) return body as Values;
  throw new DomainError(invalid('body', 'must be a JSON object'));
}

/** Builds the request from the path, the query and the body. Each may name only its own fields. */
export function bindRequest(endpoint: Endpoint, http: FastifyRequest): Request {
  const unknown: string[] = [];
  function take(source: Values, allowed: readonly string[]): Values {
    const taken: Values = {};
    for (const name of Object.keys(source)) {
      if (allowed.includes(name)) taken[name] = source[name];
      else unknown.push(name);
    }
    return taken;
  }

  const query = take(http.query as Values, endpoint.queryFields);
  const { upload } = endpoint;
  const body = upload ? { [upload.field]: http.body } : take(jsonBodyOf(http), endpoint.bodyFields);

  // Only a URL's text is converted: in JSON, "false" is not false.
  const converted = Object.keys(query).length > 0 ? plainToInstance(endpoint.request, query) : null;
  const request = instanceFrom(endpoint.request, Object.assign(body, converted, http.params));
  for (const name of unknown) noteUnknownField(request, name);
  return request;
}

import { Controller, Req, RequestMapping, RequestMethod, Res } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { isRequestType, type Request } from '#application/mediator/request';
import type { Result } from '#domain/kernel/result';
import type { Tag } from '../openapi/tags.js';
import { bindRequest } from './bind-request.js';
import { Endpoint, type Method, type RouteOptions } from './endpoint.js';
import { respond } from './respond.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    endpoint?: Endpoint;
  }
}

export interface Section {
  readonly tag: Tag;
  readonly endpoints: readonly Endpoint[];
}

type Action = (request: Request) => Promise<Result<unknown>>;

/** The compiler holds the method to `returns`, so the document cannot promise something else. */
type Route = <T = undefined>(
  path: string,
  options: RouteOptions<T>,
) => (
  prototype: object,
  name: string,
  descriptor: { readonly value?: (request: never) => Promise<Result<NoInfer<T>>> },
) => void;

const endpoints = new WeakMap<object, Endpoint[]>();
const tags = new WeakMap<object, Tag>();

/** Marks a controller, and names the part of the documentation that its routes appear in. */
export function Routes(tag: Tag): ClassDecorator {
  return (controller) => {
    tags.set(controller, tag);
    Controller()(controller);
  };
}

export function sectionOf(controller: object): Section | undefined {
  const tag = tags.get(controller);
  return tag === undefined ? undefined : { tag, endpoints: endpoints.get(controller) ?? [] };
}

/**
 * A route's method takes one request and returns its result. The request's class says what the
 * path, the query and the body hold, so the method never sees HTTP.
 */
function route(method: Method): Route {
  return (path, options) => (prototype, name, descriptor: PropertyDescriptor) => {
    const [request] = Reflect.getMetadata('design:paramtypes', prototype, name) as unknown[];
    if (!isRequestType(request)) throw new Error(`${name} must take a command or a query.`);

    const endpoint = new Endpoint(name, method, path, request, options);
    endpoints.set(prototype.constructor, [
      ...(endpoints.get(prototype.constructor) ?? []),
      endpoint,
    ]);

    const action = descriptor.value as Action;
    descriptor.value = async function (http: FastifyRequest, reply: FastifyReply): Promise<void> {
      respond(endpoint, await action.call(this, bindRequest(endpoint, http)), reply);
    };
    Req()(prototype, name, 0);
    Res()(prototype, name, 1);
    RouteConfig({ endpoint })(prototype, name, descriptor);
    RequestMapping({ path: endpoint.path, method: RequestMethod[method] })(
      prototype,
      name,
      descriptor,
    );
  };
}

export const Get = route('GET');
export const Post = route('POST');
export const Put = route('PUT');
export const Patch = route('PATCH');
export const Delete = route('DELETE');

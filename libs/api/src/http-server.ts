import { maxHeaderSize, type IncomingMessage } from 'node:http';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyInstance } from 'fastify';
import { RequestContext } from '#application/context/request-context';
import { AccessTokens } from '#application/identity/access-tokens';
import { Logger } from '#application/logging/logger';
import { RequestMeter } from '#application/metrics/request-meter';
import { RateLimits } from '#application/rate-limits/rate-limits';
import { acceptBodies } from './conventions/bodies.js';
import { callerOf } from './conventions/caller-of.js';
import { allowOrigins } from './conventions/cors.js';
import { givenRequestId } from './conventions/request-ids.js';
import { secure, type SecurityOptions } from './conventions/security.js';
import { authenticate } from './identity/authentication.js';
import { ProblemFilter } from './problems/problem-filter.js';
import { refuseBadHttp, refuseBadUrl } from './problems/unreadable-requests.js';
import { limitRates } from './rate-limits/limit-rates.js';

/** How long a client may take to send one request. Fastify's own default is for ever. */
const RECEIVE_MS = 300_000;

export interface HttpOptions extends SecurityOptions {
  readonly corsOrigins: readonly (string | RegExp)[];
}

export function createAdapter(
  { trustedProxies }: HttpOptions,
  nextId: () => string,
): FastifyAdapter {
  return new FastifyAdapter({
    skipMiddie: true,
    requestTimeout: RECEIVE_MS,
    trustProxy: trustedProxies.length > 0 && [...trustedProxies],
    // An overlong id goes on to validation, which names its field.
    routerOptions: { maxParamLength: maxHeaderSize },
    genReqId: (request: IncomingMessage) => givenRequestId(request) ?? nextId(),
    frameworkErrors: refuseBadUrl,
    clientErrorHandler: (error, socket) => refuseBadHttp(error, socket, nextId()),
  });
}

/**
 * A route keeps the error handler that it was loaded under, and Nest sets its own only after the
 * providers have started. If one of those waits, as for Redis, the routes would keep Fastify's.
 */
function followErrorHandler(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', (route) => {
    route.errorHandler = (error, request, reply) => {
      fastify.errorHandler(error, request, reply);
    };
  });
}

/** Gives every route the conventions, in the order in which a request meets them. */
export async function applyConventions(
  app: NestFastifyApplication,
  options: HttpOptions,
): Promise<void> {
  const fastify = app.getHttpAdapter().getInstance();
  const context = app.get(RequestContext);

  followErrorHandler(fastify);
  fastify.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    done();
  });
  secure(fastify, options);
  // Before authentication, so that a browser may read a 401.
  allowOrigins(app, options.corsOrigins);
  await fastify.after();

  authenticate(fastify, app.get(AccessTokens));
  limitRates(fastify, app.get(RateLimits));
  acceptBodies(fastify);
  fastify.addHook('preHandler', (request, reply, done) => {
    const { endpoint } = request.routeOptions.config;
    if (endpoint) context.runAs(callerOf(endpoint, request, reply), done);
    else done();
  });
  app.useGlobalFilters(new ProblemFilter(app.get(Logger), app.get(RequestMeter)));
}

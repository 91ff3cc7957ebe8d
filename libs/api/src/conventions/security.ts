import type { FastifyInstance, FastifyRequest } from 'fastify';
import { DomainError } from '#domain/kernel/problem';
import { HttpErrors } from '../problems/http-errors.js';

/** For answers that are data. A page, or a file, replaces the policy with its own. */
export const SECURITY_HEADERS = {
  'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'no-referrer',
} as const;

const WITH_HSTS = { ...SECURITY_HEADERS, 'strict-transport-security': 'max-age=31536000' };

export interface SecurityOptions {
  readonly httpsOnly: boolean;
  /** The addresses and ranges whose X-Forwarded-* headers are believed. */
  readonly trustedProxies: readonly string[];
}

/** A request that came through no proxy is from inside, as a scrape is. A probe may use either. */
function isForwardedInTheClear(request: FastifyRequest): boolean {
  if (request.headers['x-forwarded-proto'] === undefined) return false;
  return request.protocol.toLowerCase() !== 'https' && !request.url.startsWith('/health/');
}

export function secure(fastify: FastifyInstance, options: SecurityOptions): void {
  const headers = options.httpsOnly ? WITH_HSTS : SECURITY_HEADERS;
  const refusesHttp = options.httpsOnly && options.trustedProxies.length > 0;

  fastify.addHook('onRequest', (request, reply, done) => {
    reply.headers(headers);
    // Not a redirect: a client would follow it, and go on sending its token in the clear first.
    if (refusesHttp && isForwardedInTheClear(request)) done(new DomainError(HttpErrors.notHttps));
    else done();
  });
}

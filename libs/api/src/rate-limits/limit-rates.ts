import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { RateLimits } from '#application/rate-limits/rate-limits';
import { DomainError, type Problem } from '#domain/kernel/problem';
import { API_PREFIX, type Endpoint } from '../routing/endpoint.js';
import { networkOf } from './network-of.js';

const AUTH_PREFIX = `${API_PREFIX}/auth/`;

function isAuth({ path, takesSecret }: Endpoint): boolean {
  return takesSecret || path.startsWith(AUTH_PREFIX);
}

/** Health probes, metrics and the key set are not. */
export function isRateLimited(endpoint: Endpoint): boolean {
  return !endpoint.isPublic || isAuth(endpoint);
}

function refuseIf(problem: Problem | null): void {
  if (problem) throw new DomainError(problem);
}

/** As the domain folds it, so that no other spelling gets an allowance of its own. */
function emailIn({ body }: FastifyRequest): string | undefined {
  const email = (body as { email?: unknown } | null | undefined)?.email;
  return typeof email === 'string' ? email.trim().toLowerCase().normalize('NFC') : undefined;
}

/** Outside the pipeline, so that a request counts once, and is refused before its body is read. */
export function limitRates(fastify: FastifyInstance, limits: RateLimits): void {
  fastify.addHook('onRequest', async (request) => {
    const { endpoint } = request.routeOptions.config;
    if (!endpoint) return;
    const { userId } = request;
    if (userId !== null) refuseIf(await limits.count('general', userId));
    if (isAuth(endpoint)) refuseIf(await limits.count('auth', userId ?? networkOf(request.ip)));
  });

  fastify.addHook('preValidation', (request, _reply, done) => {
    const { endpoint } = request.routeOptions.config;
    const email = endpoint?.isPublic && emailIn(request);
    if (!email) {
      done();
      return;
    }
    // For each route apart, so that a flood of reset mails does not also keep their owner out.
    limits
      .count('auth', `${endpoint.path} ${email}`)
      .then(refuseIf)
      .then(() => done(), done);
  });
}

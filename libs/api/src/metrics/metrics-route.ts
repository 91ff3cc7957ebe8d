import { hash, timingSafeEqual } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import type { Metrics } from '#application/metrics/metrics';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { bearerTokenOf } from '../identity/authentication.js';
import { sendProblem } from '../problems/problem-details.js';

const digestOf = (text: string): Buffer => hash('sha256', text, 'buffer');

/** For Prometheus, not for clients, so it is outside the pipeline and the OpenAPI document. */
export function serveMetrics(fastify: FastifyInstance, metrics: Metrics, token?: string): void {
  fastify.get('/metrics', async (request, reply) => {
    const given = bearerTokenOf(request) ?? '';
    if (token !== undefined && !timingSafeEqual(digestOf(given), digestOf(token))) {
      sendProblem(reply, given ? IdentityErrors.tokenInvalid : IdentityErrors.tokenMissing);
      return reply;
    }
    return reply.type('text/plain; version=0.0.4; charset=utf-8').send(await metrics.report());
  });
}

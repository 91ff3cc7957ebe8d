import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { AccessTokens } from '#application/identity/access-tokens';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { DomainError } from '#domain/kernel/problem';

declare module 'fastify' {
  interface FastifyRequest {
    userId: string | null;
    signInId: string | undefined;
  }
}

export function bearerTokenOf({ headers }: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];
}

/** Finds out who is calling, before any body is read. What they may do is the pipeline's matter. */
export function authenticate(fastify: FastifyInstance, tokens: AccessTokens): void {
  fastify.decorateRequest('userId', null);
  fastify.decorateRequest('signInId', undefined);
  fastify.addHook('onRequest', async (request) => {
    const { endpoint } = request.routeOptions.config;
    if (!endpoint || endpoint.isPublic) return;

    const token = bearerTokenOf(request);
    if (token === undefined) throw new DomainError(IdentityErrors.tokenMissing);
    const bearer = await tokens.verify(token);
    if (!bearer.ok) throw new DomainError(bearer.problem);
    request.userId = bearer.value.userId;
    request.signInId = bearer.value.signInId;
  });
}

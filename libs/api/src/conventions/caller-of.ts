import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Precondition } from '#application/context/precondition';
import type { Caller } from '#application/context/request-context';
import { IDEMPOTENCY_KEY_MAX_LENGTH } from '#application/idempotency/idempotency-store';
import { DomainError, invalid } from '#domain/kernel/problem';
import type { Endpoint } from '../routing/endpoint.js';
import { revisionsIn } from './etags.js';
import { traceparentOf } from './traceparent.js';

function idempotencyKeyOf(endpoint: Endpoint, { headers }: FastifyRequest): string | undefined {
  const key = headers['idempotency-key'];
  if (key === undefined || !endpoint.isIdempotent) return undefined;
  if (typeof key === 'string' && key !== '' && key.length <= IDEMPOTENCY_KEY_MAX_LENGTH) return key;
  const fault = `must have 1 to ${IDEMPOTENCY_KEY_MAX_LENGTH} characters`;
  throw new DomainError(invalid('Idempotency-Key', fault));
}

/** If-Match speaks of the last id in the path, or of the user where the path has none. */
function preconditionOf(endpoint: Endpoint, http: FastifyRequest): Precondition | undefined {
  const ifMatch = http.headers['if-match'];
  if (ifMatch === undefined || endpoint.method === 'GET') return undefined;
  const field = endpoint.pathFields.at(-1);
  const id = field === undefined ? http.userId : (http.params as Record<string, string>)[field];
  return id ? { resourceId: id.toLowerCase(), revisions: revisionsIn(ifMatch) } : undefined;
}

/** Reads the response's state on demand: an AbortSignal for each request would cost far more. */
class HangUp {
  constructor(private readonly reply: FastifyReply) {}

  get aborted(): boolean {
    return this.reply.raw.destroyed && !this.reply.raw.writableFinished;
  }
}

export function callerOf(endpoint: Endpoint, http: FastifyRequest, reply: FastifyReply): Caller {
  return {
    requestId: http.id,
    userId: http.userId,
    signInId: http.signInId,
    isSystem: false,
    cancellation: new HangUp(reply),
    traceparent: traceparentOf(http),
    idempotencyKey: idempotencyKeyOf(endpoint, http),
    precondition: preconditionOf(endpoint, http),
  };
}

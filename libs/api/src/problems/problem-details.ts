import { STATUS_CODES } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { Problem, ProblemKind } from '#domain/kernel/problem';
import type { ProblemDto } from './problem-dto.js';

export const PROBLEM_TYPE = 'application/problem+json';

const DEFAULT_RETRY_SECONDS = 5;

export const STATUS_OF: Readonly<Record<ProblemKind, number>> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  stale: 412,
  'too-large': 413,
  unsupported: 415,
  unprocessable: 422,
  'too-many': 429,
  cancelled: 499,
  fault: 500,
  unavailable: 503,
};

export function problemDocument(status: number, problem: Problem, requestId: string): ProblemDto {
  const { code, message: detail } = problem;
  const errors = status === 400 ? (problem.errors ?? {}) : undefined;
  const title = STATUS_CODES[status] ?? 'Client Closed Request';
  return { type: 'about:blank', title, status, detail, code, requestId, errors };
}

export function sendProblem(reply: FastifyReply, problem: Problem): void {
  const status = STATUS_OF[problem.kind];
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 429 || status === 503) {
    reply.header('retry-after', problem.retryAfterSeconds ?? DEFAULT_RETRY_SECONDS);
  }
  const { id } = reply.request;
  reply.status(status).type(PROBLEM_TYPE).header('x-request-id', id);
  reply.send(JSON.stringify(problemDocument(status, problem, id)));
}

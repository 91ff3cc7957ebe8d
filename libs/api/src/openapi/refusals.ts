import { policyOf } from '#application/access/policy';
import { IdempotencyErrors } from '#application/idempotency/idempotency-errors';
import { problemsOf } from '#application/mediator/may-fail';
import { isCommand } from '#application/mediator/request';
import { RateLimitErrors } from '#application/rate-limits/rate-limit-errors';
import { CapacityErrors } from '#application/resilience/capacity-errors';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { invalid, type Problem } from '#domain/kernel/problem';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { HttpErrors } from '../problems/http-errors.js';
import { STATUS_OF } from '../problems/problem-details.js';
import { isRateLimited } from '../rate-limits/limit-rates.js';
import type { Endpoint } from '../routing/endpoint.js';

const INVALID_INPUT: Problem = {
  ...invalid('name', 'is required'),
  message: 'The input is not valid. `errors` names each field.',
};

/** A POST that makes nothing, such as a restore, changes the resource in its path. */
export function takesIfMatch({ method, pathFields, options }: Endpoint): boolean {
  return method === 'POST' ? pathFields.length > 0 && !options.location : method !== 'GET';
}

/** Everything that a route can refuse with, by status: the pipeline's, its policy's and its own. */
export function refusalsOf(endpoint: Endpoint): Map<number, Problem[]> {
  const { request, method } = endpoint;
  const { tokenMissing, tokenInvalid, tokenExpired } = IdentityErrors;
  const problems = [
    INVALID_INPUT,
    ...(endpoint.isPublic ? [] : [tokenMissing, tokenInvalid, tokenExpired]),
    ...(policyOf(request)?.problems ?? []),
    ...problemsOf(request),
    ...(endpoint.bodyFields.includes('id') ? [StorageErrors.idTaken] : []),
    ...(isCommand(request) ? [StorageErrors.contended] : []),
    ...(takesIfMatch(endpoint) ? [StorageErrors.stale] : []),
    ...(method === 'GET' ? [] : [HttpErrors.tooLarge]),
    ...(method === 'GET' || endpoint.upload ? [] : [HttpErrors.unsupportedMediaType]),
    ...(endpoint.isIdempotent ? [IdempotencyErrors.keyReused] : []),
    ...(isRateLimited(endpoint) ? [RateLimitErrors.exceeded] : []),
    ...(endpoint.takesSecret || endpoint.upload ? [CapacityErrors.busy] : []),
    // Every command and every policy but the public one asks the database.
    ...(isCommand(request) || !endpoint.isPublic ? [StorageErrors.unavailable] : []),
    HttpErrors.serverError,
  ];

  const byStatus = new Map<number, Problem[]>();
  for (const problem of problems) {
    const known = byStatus.get(STATUS_OF[problem.kind]) ?? [];
    if (known.some(({ code }) => code === problem.code)) continue;
    byStatus.set(STATUS_OF[problem.kind], [...known, problem]);
  }
  return byStatus;
}

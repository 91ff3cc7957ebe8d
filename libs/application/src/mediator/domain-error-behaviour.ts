import { Injectable } from '@nestjs/common';
import { DomainError } from '#domain/kernel/problem';
import { failure, type Failure } from '#domain/kernel/result';
import type { Behaviour, Step } from './behaviour.js';
import type { RequestType } from './request.js';

function asFailure(error: unknown): Failure {
  if (error instanceof DomainError) return failure(error.problem);
  throw error;
}

/** The one place where a broken rule becomes a failed result. */
@Injectable()
export class DomainErrorBehaviour implements Behaviour {
  wrap(_type: RequestType, next: Step): Step {
    return (request) => next(request).catch(asFailure);
  }
}

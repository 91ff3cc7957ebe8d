import { Injectable } from '@nestjs/common';
import { failure } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import type { Behaviour, Step } from '../mediator/behaviour.js';
import { isCommand, type RequestType } from '../mediator/request.js';
import { WriteConflict } from './transaction-errors.js';
import { Transactions } from './transactions.js';

export const MAX_ATTEMPTS = 25;
const LONGEST_PAUSE_MS = 100;

/** Random, so that the losers of one race do not meet again in the next. */
function pauseAfter(attempt: number): Promise<void> {
  const pauseMs = Math.random() * Math.min(2 ** attempt, LONGEST_PAUSE_MS);
  return new Promise((resolve) => setTimeout(resolve, pauseMs));
}

/** Runs a command again after a write conflict, from authorization on: rights may have changed. */
@Injectable()
export class RetryBehaviour implements Behaviour {
  constructor(private readonly transactions: Transactions) {}

  wrap(type: RequestType, next: Step): Step {
    if (!isCommand(type)) return next;

    return async (request) => {
      // A conflict ends the whole transaction, so only the outermost command can start over.
      if (this.transactions.depth() > 0) return next(request);

      for (let attempt = 1; ; attempt++) {
        try {
          return await next(request);
        } catch (error) {
          if (!(error instanceof WriteConflict)) throw error;
          if (attempt === MAX_ATTEMPTS) return failure(StorageErrors.contended);
          await pauseAfter(attempt);
        }
      }
    };
  }
}

import { Injectable } from '@nestjs/common';
import { DomainError } from '#domain/kernel/problem';
import { RequestContext } from '../context/request-context.js';
import type { Behaviour, Step } from '../mediator/behaviour.js';
import { isCommand, type RequestType } from '../mediator/request.js';
import { RequestErrors } from './transaction-errors.js';
import { Transactions } from './transactions.js';

/** A command commits whole when it succeeds and its caller still waits, or leaves nothing. */
@Injectable()
export class TransactionBehaviour implements Behaviour {
  constructor(
    private readonly context: RequestContext,
    private readonly transactions: Transactions,
  ) {}

  wrap(type: RequestType, next: Step): Step {
    if (!isCommand(type)) return next;

    return async (request) => {
      const transaction = this.transactions.begin();
      try {
        const result = await transaction.run(() => next(request));
        if (result.ok && this.context.caller().cancellation.aborted) {
          throw new DomainError(RequestErrors.cancelled);
        }
        await (result.ok || transaction.commitsOnFailure
          ? transaction.commit()
          : transaction.rollback());
        return result;
      } catch (error) {
        await transaction.rollback();
        throw error;
      }
    };
  }
}

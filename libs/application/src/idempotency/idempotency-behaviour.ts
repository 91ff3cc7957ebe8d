import { Injectable } from '@nestjs/common';
import { DomainError } from '#domain/kernel/problem';
import { failure, success, type Result } from '#domain/kernel/result';
import { RequestContext } from '../context/request-context.js';
import type { Behaviour, Step } from '../mediator/behaviour.js';
import { isCommand, type RequestType } from '../mediator/request.js';
import { WriteConflict } from '../transactions/transaction-errors.js';
import { Transactions } from '../transactions/transactions.js';
import { IdempotencyErrors } from './idempotency-errors.js';
import { IdempotencyStore, type KeyedRequest } from './idempotency-store.js';

/** A repeat returns the first success. A failure is not remembered, so its repeat runs again. */
@Injectable()
export class IdempotencyBehaviour implements Behaviour {
  constructor(
    private readonly context: RequestContext,
    private readonly transactions: Transactions,
    private readonly store: IdempotencyStore,
  ) {}

  wrap(type: RequestType, next: Step): Step {
    if (!isCommand(type)) return next;

    return (request) => {
      const { userId, idempotencyKey: key } = this.context.caller();
      // The key belongs to the command that the client sent, not to one that its handler sends.
      if (key === undefined || userId === null || this.transactions.depth() > 1) {
        return next(request);
      }
      return this.once({ userId, key, request }, next);
    };
  }

  private async once(keyed: KeyedRequest, next: Step): Promise<Result<unknown>> {
    const earlier = await this.store.find(keyed);
    if (earlier) {
      return earlier.isSameRequest ? success(earlier.value) : failure(IdempotencyErrors.keyReused);
    }

    const result = await next(keyed.request).catch(async (error: unknown) => {
      if (error instanceof DomainError) await this.yieldToTwin(keyed);
      throw error;
    });
    await (result.ok ? this.store.remember(keyed, result.value) : this.yieldToTwin(keyed));
    return result;
  }

  /** A refusal may be the doing of a twin that has just committed. Starting over finds its answer. */
  private async yieldToTwin(keyed: KeyedRequest): Promise<void> {
    if (await this.store.find(keyed)) throw new WriteConflict('A twin request has committed.');
  }
}

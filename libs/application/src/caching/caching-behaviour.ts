import { Injectable } from '@nestjs/common';
import { MINUTE_MS } from '#domain/time/durations';
import { Clock } from '../context/clock.js';
import { RequestContext } from '../context/request-context.js';
import type { Behaviour, Step } from '../mediator/behaviour.js';
import { isCommand, type RequestType } from '../mediator/request.js';
import { Transactions } from '../transactions/transactions.js';
import { AccountRevision } from './account-revision.js';
import { QueryCache } from './query-cache.js';

const cached = new WeakSet<object>();

/**
 * For a query whose answer depends only on its fields, the caller's scope, the minute, and what the
 * account's change log covers.
 */
export function Cached(): ClassDecorator {
  return (type) => void cached.add(type);
}

/** All that can change an answer is in its key, so nothing is ever stale or needs invalidating. */
@Injectable()
export class CachingBehaviour implements Behaviour {
  constructor(
    private readonly context: RequestContext,
    private readonly transactions: Transactions,
    private readonly revision: AccountRevision,
    private readonly cache: QueryCache,
    private readonly clock: Clock,
  ) {}

  wrap(type: RequestType, next: Step): Step {
    if (!cached.has(type)) return next;
    if (isCommand(type)) throw new Error(`${type.name} is a command, and cannot be cached.`);

    return async (request) => {
      const scope = this.context.scope();
      // Inside a command, a query sees writes that have no revision yet, and may never get one.
      if (scope.kind !== 'account' || this.transactions.depth() > 0) return next(request);

      // Read before the data. A commit in between then files a newer answer under an older
      // revision, which no later request asks for. The other order would file a stale one.
      const revision = await this.revision.current();
      const minute = Math.floor(this.clock.now().getTime() / MINUTE_MS);
      const key = JSON.stringify([type.name, request, scope, revision, minute]);
      return this.cache.through(key, () => next(request));
    };
  }
}

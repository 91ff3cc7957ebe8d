import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import { RequestContext } from '#application/context/request-context';
import { RequestErrors } from '#application/transactions/transaction-errors';
import { Implements } from '#application/wiring/implements';
import type { DomainEvent } from '#domain/kernel/domain-event';
import { DomainError } from '#domain/kernel/problem';
import { UnitOfWork, type SaveOptions } from '#domain/kernel/unit-of-work';
import { Store } from '../tables/store.js';
import type { Write } from './session.js';

const raiseEvents: Write<DomainEvent> = ({ events }, raised) => {
  for (const event of raised) events.push(event);
  return Promise.resolve();
};

@Injectable()
@Implements(UnitOfWork)
export class SqlUnitOfWork implements UnitOfWork {
  constructor(
    private readonly store: Store,
    private readonly context: RequestContext,
    private readonly clock: Clock,
  ) {}

  raise(event: DomainEvent): void {
    this.store.session.stage(raiseEvents, event);
  }

  async saveChanges({ evenOnFailure = false }: SaveOptions = {}): Promise<void> {
    const { session } = this.store;
    const { userId, cancellation } = this.context.caller();
    if (cancellation.aborted && !evenOnFailure) throw new DomainError(RequestErrors.cancelled);

    await session.save(this.clock.now(), userId);
    session.commitsOnFailure ||= evenOnFailure;
  }
}

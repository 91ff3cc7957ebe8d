import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import { RequestContext } from '#application/context/request-context';
import { RequestErrors } from '#application/transactions/transactions';
import { Implements } from '#application/wiring/implements';
import { DomainError } from '#domain/kernel/problem';
import { UnitOfWork, type SaveOptions } from '#domain/kernel/unit-of-work';
import { Store } from './store.js';

@Injectable()
@Implements(UnitOfWork)
export class SqlUnitOfWork implements UnitOfWork {
  constructor(
    private readonly store: Store,
    private readonly context: RequestContext,
    private readonly clock: Clock,
  ) {}

  async saveChanges({ evenOnFailure = false }: SaveOptions = {}): Promise<void> {
    const { session } = this.store;
    const { userId, cancellation } = this.context.caller();
    if (cancellation.aborted && !evenOnFailure) throw new DomainError(RequestErrors.cancelled);

    await session.save(this.clock.now(), userId);
    session.commitsOnFailure ||= evenOnFailure;
  }
}

import { Injectable } from '@nestjs/common';
import { MailQueued, type Mail } from '#application/mail/mail';
import { MailQueue } from '#application/mail/mail-queue';
import { Implements } from '#application/wiring/implements';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { Store } from '../tables/store.js';

/** A queued mail is an event like any other, so it commits with the change that it tells of. */
@Injectable()
@Implements(MailQueue)
export class OutboxMailQueue implements MailQueue {
  constructor(
    private readonly store: Store,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  add(mail: Mail): void {
    const { scope } = this.store;
    const accountId = 'accountId' in scope ? scope.accountId : undefined;
    const animalId = 'animalId' in scope ? scope.animalId : undefined;
    this.unitOfWork.raise(MailQueued({ accountId, animalId, ...mail }));
  }
}

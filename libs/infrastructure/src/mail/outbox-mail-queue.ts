import { Injectable } from '@nestjs/common';
import { MailQueued, type Mail } from '#application/mail/mail';
import { MailQueue } from '#application/mail/mail-queue';
import { Implements } from '#application/wiring/implements';
import type { Write } from '../unit-of-work/session.js';
import { Store } from '../unit-of-work/store.js';

const raiseEvents: Write<Mail> = ({ events }, mails) => {
  for (const mail of mails) events.push(MailQueued(mail));
  return Promise.resolve();
};

/** A queued mail is an event like any other, so it commits with the change that it tells of. */
@Injectable()
@Implements(MailQueue)
export class OutboxMailQueue implements MailQueue {
  constructor(private readonly store: Store) {}

  add(mail: Mail): void {
    const { scope, session } = this.store;
    const accountId = 'accountId' in scope ? scope.accountId : undefined;
    session.stage(raiseEvents, { accountId, ...mail });
  }
}

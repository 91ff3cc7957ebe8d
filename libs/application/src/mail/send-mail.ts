import { Injectable } from '@nestjs/common';
import { EventHandler, type PublishedEvent } from '../events/event-handler.js';
import { MailTransport } from './mail-transport.js';
import { MailQueued, type Mail } from './mail.js';

@Injectable()
export class SendMailHandler extends EventHandler<Mail> {
  readonly name = 'send-mail';
  readonly events = [MailQueued];
  /** Enough to outlast a mail server that is down for a weekend. */
  override readonly maxAttempts = 1200;
  /** Each takes a connection, and mail servers allow one client only a few. */
  override readonly batchSize = 8;

  constructor(private readonly transport: MailTransport) {
    super();
  }

  override isReady(): boolean {
    return this.transport.isReady();
  }

  handle({ id, data }: PublishedEvent<Mail>): Promise<void> {
    return this.transport.send(id, data);
  }
}

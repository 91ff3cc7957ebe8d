import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import type { SendMailOptions } from 'nodemailer';
import { RequestContext } from '#application/context/request-context';
import { Logger } from '#application/logging/logger';
import type { Mail } from '#application/mail/mail';
import { MailTransport } from '#application/mail/mail-transport';
import { Implements } from '#application/wiring/implements';
import { MailSettings } from './mail-settings.js';
import { messageOf } from './message-of.js';
import { SmtpRelay } from './smtp-relay.js';

/** Sends over SMTP when there is a server, and otherwise writes .eml files. */
@Injectable()
@Implements(MailTransport)
export class NodemailerTransport implements MailTransport {
  constructor(
    private readonly settings: MailSettings,
    private readonly smtp: SmtpRelay,
    private readonly context: RequestContext,
    private readonly logger: Logger,
  ) {}

  isReady(): boolean {
    return this.smtp.state() !== 'degraded';
  }

  send(id: string, mail: Mail): Promise<void> {
    const message = messageOf(id, mail, this.settings);
    return this.settings.smtpUrl ? this.smtp.send(message) : this.writeFile(id, message);
  }

  private async writeFile(id: string, message: SendMailOptions): Promise<void> {
    const { createTransport } = await import('nodemailer');
    const composed = await createTransport({ streamTransport: true, buffer: true }).sendMail(
      message,
    );
    const file = join(this.settings.folder, `${id}.eml`);
    await mkdir(this.settings.folder, { recursive: true });
    // Renamed into place, so that whoever watches the folder never reads half a mail.
    await writeFile(`${file}.part`, composed.message, { mode: 0o600 });
    await rename(`${file}.part`, file);
    const { requestId } = this.context.caller();
    this.logger.info({ requestId, file }, 'Mail was written to a file, as SMTP_URL is not set');
  }
}

import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import type { SendMailOptions } from 'nodemailer';
import { RequestContext } from '#application/context/request-context';
import { Undeliverable } from '#application/events/event-handler';
import { Logger } from '#application/logging/logger';
import type { Mail } from '#application/mail/mail';
import { MailTransport } from '#application/mail/mail-transport';
import { Implements } from '#application/wiring/implements';
import { MailSettings } from './mail-settings.js';
import { messageOf } from './message-of.js';

// nodemailer's own are minutes long, and a stopping service waits for the mail in hand.
const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

/** A 5xx to the recipient is about this mail. Any other failure is the server's, and will pass. */
function isRefusedForGood(error: unknown): error is Error {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  return command === 'RCPT TO' && responseCode >= 500;
}

/** Sends over SMTP when there is a server, and otherwise writes .eml files. */
@Injectable()
@Implements(MailTransport)
export class NodemailerTransport implements MailTransport {
  constructor(
    private readonly settings: MailSettings,
    private readonly context: RequestContext,
    private readonly logger: Logger,
  ) {}

  send(id: string, mail: Mail): Promise<void> {
    const { smtpUrl } = this.settings;
    const message = messageOf(id, mail, this.settings);
    return smtpUrl ? this.sendTo(smtpUrl, message) : this.writeFile(id, message);
  }

  private async sendTo(url: string, message: SendMailOptions): Promise<void> {
    const { createTransport } = await import('nodemailer');
    try {
      await createTransport({ url, ...TIMEOUTS }).sendMail(message);
    } catch (error) {
      throw isRefusedForGood(error) ? new Undeliverable(error.message, { cause: error }) : error;
    }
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

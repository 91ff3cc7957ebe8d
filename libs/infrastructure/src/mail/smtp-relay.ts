import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { SendMailOptions, Transporter } from 'nodemailer';
import { Undeliverable } from '#application/events/event-handler';
import type { DependencyState } from '#application/health/dependencies';
import { Logger } from '#application/logging/logger';
import { Dependency } from '../health/dependency.js';
import { Circuit } from '../resilience/circuit.js';
import { MailSettings } from './mail-settings.js';

// nodemailer's own are minutes long, and a stopping service waits for the mail in hand.
const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };
// Mail servers ban a client that knocks too often.
const TRIAL_PAUSES = { initialDelay: 1000, maxDelay: 10_000 };

interface SmtpError extends Error {
  readonly code?: string;
  readonly command?: string;
  readonly responseCode?: number;
}

/** A 5xx to the recipient is about this mail. Any other failure is the server's, and will pass. */
function isRefusedForGood({ command, responseCode = 0 }: SmtpError): boolean {
  return command === 'RCPT TO' && responseCode >= 500;
}

/** A server that refuses one mail is still there for the next. */
function isOutage({ code }: SmtpError): boolean {
  return code !== 'EENVELOPE' && code !== 'EMESSAGE';
}

/** The mail server that `SMTP_URL` names. It counts as up until a mail fails to reach it. */
@Injectable()
export class SmtpRelay extends Dependency implements OnModuleDestroy {
  readonly name = 'smtp';
  private readonly circuit: Circuit;

  constructor(
    private readonly settings: MailSettings,
    logger: Logger,
  ) {
    super();
    const trial = async (): Promise<unknown> => (await this.transporter()).verify();
    this.circuit = new Circuit(this.name, logger, trial, TRIAL_PAUSES);
  }

  state(): DependencyState | null {
    if (!this.settings.smtpUrl) return null;
    return this.circuit.isOpen ? 'degraded' : 'up';
  }

  async send(message: SendMailOptions): Promise<void> {
    const transporter = await this.transporter();
    await transporter.sendMail(message).catch((cause: unknown) => {
      const error = cause as SmtpError;
      if (isOutage(error)) this.circuit.open(error);
      throw isRefusedForGood(error) ? new Undeliverable(error.message, { cause }) : error;
    });
  }

  onModuleDestroy(): Promise<void> {
    return this.circuit.stop();
  }

  private async transporter(): Promise<Transporter> {
    const { createTransport } = await import('nodemailer');
    return createTransport({ url: this.settings.smtpUrl, ...TIMEOUTS });
  }
}

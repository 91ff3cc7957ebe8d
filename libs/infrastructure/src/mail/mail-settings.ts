import { resolve } from 'node:path';
import { Injectable } from '@nestjs/common';
import { Environment, SettingError } from '../settings/environment.js';

const DEFAULT_APP_URL = 'http://localhost:3000';
const SENDER = /^([^<>\p{Cc}]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/u;

@Injectable()
export class MailSettings {
  /** Absent when mail is written to `folder`. */
  readonly smtpUrl: string | undefined;
  readonly folder: string;
  readonly from: string;
  /** Without a slash at its end. */
  readonly appUrl: string;

  constructor(environment: Environment) {
    const app = environment.url('APP_URL', ['http', 'https']) ?? new URL(DEFAULT_APP_URL);
    if (app.search || app.hash) throw new SettingError('APP_URL', 'must have no "?" or "#" part');
    this.appUrl = app.href.replace(/\/+$/, '');
    this.smtpUrl = environment.url('SMTP_URL', ['smtp', 'smtps'])?.href;
    this.folder = resolve(environment.dataDir, 'mail');
    this.from = environment.text('MAIL_FROM') ?? `Petfolio <no-reply@${app.hostname}>`;
    if (!SENDER.test(this.from)) {
      throw new SettingError('MAIL_FROM', 'must be an address, or "Name <address>"');
    }
  }
}

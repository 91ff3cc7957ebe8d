import { defineEvent } from '#domain/kernel/domain-event';

/** Plain text. The subject and each line stay one line, whatever users' text they hold. */
export interface Mail {
  readonly to: string;
  readonly subject: string;
  /** An empty one parts two paragraphs. */
  readonly lines: readonly string[];
  /** Ends the mail, as `APP_URL/<path>?token=<token>`. */
  readonly link?: { readonly path: string; readonly token?: string };
  /** Whose data it holds, where that is not the caller's, so that it can be erased with them. */
  readonly userId?: string;
  readonly accountId?: string;
  readonly animalId?: string;
}

export const MailQueued = defineEvent<Mail>('mail.queued');

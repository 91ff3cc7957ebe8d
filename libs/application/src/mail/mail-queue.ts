import type { Mail } from './mail.js';

export abstract class MailQueue {
  /** Stages a mail for the next `saveChanges`. It is sent after the commit, and only then. */
  abstract add(mail: Mail): void;
}

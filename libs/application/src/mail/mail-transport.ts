import type { Mail } from './mail.js';

/** Use cases never wait for this: they use `MailQueue`. */
export abstract class MailTransport {
  /** False while the mail server is known to be down. */
  abstract isReady(): boolean;
  /** A repeat has the same `id`, which lets a mailbox drop it. */
  abstract send(id: string, mail: Mail): Promise<void>;
}

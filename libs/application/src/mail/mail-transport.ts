import type { Mail } from './mail.js';

/** Use cases never wait for this: they use `MailQueue`. */
export abstract class MailTransport {
  /** A repeat has the same `id`, which lets a mailbox drop it. */
  abstract send(id: string, mail: Mail): Promise<void>;
}

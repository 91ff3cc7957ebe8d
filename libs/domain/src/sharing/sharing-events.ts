import type { ShareRole } from '../access/role.js';
import type { AboutAnimal } from '../animals/animal-events.js';
import { defineEvent } from '../kernel/domain-event.js';

export interface AboutShare extends AboutAnimal {
  readonly shareId: string;
  readonly role: ShareRole;
  /** Who has accepted it, if anyone has. */
  readonly userId: string | null;
}

export const ShareAccepted = defineEvent<AboutShare>('share.accepted');
export const ShareRevoked = defineEvent<AboutShare>('share.revoked');

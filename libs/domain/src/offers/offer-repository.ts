import type { Email } from '../identity/email.js';
import { Repository } from '../kernel/repository.js';
import type { Offer } from './offer.js';

export abstract class OfferRepository<O extends Offer> extends Repository<O> {
  abstract findByTokenHash(tokenHash: string): Promise<O | null>;
  /** Neither accepted nor revoked, though it may have expired. A scope has at most one. */
  abstract findUnanswered(email: Email): Promise<O | null>;
}

import { OfferRepository } from '../offers/offer-repository.js';
import type { Share } from './share.js';

export abstract class ShareRepository extends OfferRepository<Share> {
  /** Those of the animal in scope that have not been revoked. */
  abstract findStanding(): Promise<Share[]>;
}

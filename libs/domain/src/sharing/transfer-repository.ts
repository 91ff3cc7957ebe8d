import { OfferRepository } from '../offers/offer-repository.js';
import type { Transfer } from './transfer.js';

export abstract class TransferRepository extends OfferRepository<Transfer> {
  /** Those of the animal in scope that have been neither accepted nor revoked. */
  abstract findAllUnanswered(): Promise<Transfer[]>;
}

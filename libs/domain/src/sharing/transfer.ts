import type { Role } from '../access/role.js';
import type { Animal, Destination } from '../animals/animal.js';
import { DomainError } from '../kernel/problem.js';
import { Offer, pendingOffer, type OfferOpening, type OfferState } from '../offers/offer.js';
import { OfferErrors } from '../offers/offer-errors.js';
import { TransferErrors } from './sharing-errors.js';

export interface TransferState extends OfferState {
  animalId: string;
}

/** An offer to take an animal, with all its records, into another account. */
export class Transfer extends Offer<TransferState> {
  static extend(opening: OfferOpening, animalId: string): Transfer {
    return new Transfer({ ...pendingOffer(opening), animalId });
  }

  get animalId(): string {
    return this.state.animalId;
  }

  /** It holds only while whoever offered the animal could offer it again. */
  handOver(animal: Animal, offerersRole: Role | null, destination: Destination): void {
    this.assertBacked(offerersRole);
    if (animal.isDeleted) throw new DomainError(OfferErrors.void);
    if (destination.accountId === this.accountId) throw new DomainError(TransferErrors.sameAccount);
    animal.moveTo(destination);
  }
}

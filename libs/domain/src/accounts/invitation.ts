import type { MemberRole } from '../access/role.js';
import { DomainError } from '../kernel/problem.js';
import { OfferErrors } from '../offers/offer-errors.js';
import { Offer, pendingOffer, type OfferOpening, type OfferState } from '../offers/offer.js';
import type { Account } from './account.js';

export interface InvitationState extends OfferState {
  role: MemberRole;
  offeredBy: string;
}

/** An offer to become a member of an account. */
export class Invitation extends Offer<InvitationState> {
  static extend(opening: OfferOpening, role: MemberRole, offeredBy: string): Invitation {
    return new Invitation({ ...pendingOffer(opening), role, offeredBy });
  }

  /** Its sender must still be an owner, or a removed one could return by a spare invitation. */
  admitTo(account: Account, userId: string): void {
    if (!account.isManagedBy(this.state.offeredBy)) throw new DomainError(OfferErrors.void);
    account.admit(userId, this.state.role);
  }
}

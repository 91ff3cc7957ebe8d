import type { MemberRole } from '../access/role.js';
import { Offer, pendingOffer, type OfferOpening, type OfferState } from '../offers/offer.js';
import type { Account } from './account.js';

export interface InvitationState extends OfferState {
  role: MemberRole;
}

/** An offer to become a member of an account. */
export class Invitation extends Offer<InvitationState> {
  static extend(opening: OfferOpening, role: MemberRole): Invitation {
    return new Invitation({ ...pendingOffer(opening), role });
  }

  admitTo(account: Account, userId: string): void {
    this.assertBacked(account.roleOf(this.offeredBy));
    account.admit(userId, this.state.role);
  }
}

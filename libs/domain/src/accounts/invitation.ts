import type { MemberRole } from '../access/role.js';
import { Offer, pendingOffer, type OfferOpening, type OfferState } from '../offers/offer.js';

export interface InvitationState extends OfferState {
  role: MemberRole;
}

/** An offer to become a member of an account. */
export class Invitation extends Offer<InvitationState> {
  static extend(opening: OfferOpening, role: MemberRole): Invitation {
    return new Invitation({ ...pendingOffer(opening), role });
  }

  get role(): MemberRole {
    return this.state.role;
  }
}

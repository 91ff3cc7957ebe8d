import { strongest, type Role, type ShareRole } from '../access/role.js';
import type { Animal } from '../animals/animal.js';
import { DomainError } from '../kernel/problem.js';
import { Offer, pendingOffer, type OfferOpening, type OfferState } from '../offers/offer.js';
import { OfferErrors } from '../offers/offer-errors.js';
import { checkedWindow, isOpenAt, type ShareWindow } from './share-window.js';
import { ShareAccepted, ShareRevoked, type AboutShare } from './sharing-events.js';

export interface ShareTerms extends ShareWindow {
  role: ShareRole;
}

export interface ShareState extends OfferState, ShareTerms {
  animalId: string;
}

/** An offer of access to one animal. Once accepted, it is that access. */
export class Share extends Offer<ShareState> {
  static extend(opening: OfferOpening, animalId: string, terms: ShareTerms): Share {
    const offer = pendingOffer(opening);
    const window = checkedWindow(terms, opening.now);
    // After its end there is nothing left to accept.
    const expiresAt =
      window.endsAt && window.endsAt < offer.expiresAt ? window.endsAt : offer.expiresAt;
    return new Share({ ...offer, expiresAt, animalId, role: terms.role, ...window });
  }

  get animalId(): string {
    return this.state.animalId;
  }

  override accept(userId: string, now: Date): void {
    super.accept(userId, now);
    this.raise(ShareAccepted(this.about));
  }

  /** It can be taken up only while whoever offered the animal could offer it again. */
  assertGrantable(animal: Animal | null, offerersRole: Role | null): void {
    this.assertBacked(offerersRole);
    if (!animal || animal.isDeleted) throw new DomainError(OfferErrors.void);
  }

  /** Unlike other offers, a share can be taken back after it has been accepted. */
  override revoke(): void {
    this.apply({ status: 'revoked' });
    this.raise(ShareRevoked(this.about));
  }

  private get about(): AboutShare {
    const { id: shareId, accountId, animalId, role, acceptedBy: userId } = this.state;
    return { accountId, animalId, shareId, role, userId };
  }
}

/** A user's role towards an animal: the strongest of their membership and their open shares. */
export function roleAt(now: Date, asMember: Role | null, held: readonly ShareTerms[]): Role | null {
  const open = held.filter((share) => isOpenAt(now, share));
  return strongest([asMember, ...open.map(({ role }) => role)]);
}

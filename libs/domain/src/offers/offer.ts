import { permits, type Role } from '../access/role.js';
import type { Email } from '../identity/email.js';
import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import { DAY_MS } from '../time/durations.js';
import { OfferErrors } from './offer-errors.js';

export const OFFER_LIFETIME_DAYS = 7;
const LIFETIME_MS = OFFER_LIFETIME_DAYS * DAY_MS;

export const OFFER_STATUSES = ['pending', 'accepted', 'expired', 'revoked'] as const;
export type OfferStatus = (typeof OFFER_STATUSES)[number];

export interface OfferState {
  id: string;
  accountId: string;
  offeredBy: string;
  email: string;
  tokenHash: string;
  expiresAt: Date;
  /** Nothing is written when it expires: `statusAt` tells. */
  status: Exclude<OfferStatus, 'expired'>;
  acceptedBy: string | null;
}

/** What every kind of offer starts from, before it adds its own terms. */
export interface OfferOpening {
  readonly id: string;
  readonly accountId: string;
  readonly offeredBy: string;
  readonly email: Email;
  readonly tokenHash: string;
  readonly now: Date;
}

export function pendingOffer({ email, now, ...opening }: OfferOpening): OfferState {
  return {
    ...opening,
    email: email.value,
    expiresAt: new Date(now.getTime() + LIFETIME_MS),
    status: 'pending',
    acceptedBy: null,
  };
}

export function statusAt(
  now: Date,
  { status, expiresAt }: Pick<OfferState, 'status' | 'expiresAt'>,
): OfferStatus {
  return status === 'pending' && now >= expiresAt ? 'expired' : status;
}

const REFUSALS = {
  accepted: OfferErrors.used,
  expired: OfferErrors.expired,
  revoked: OfferErrors.revoked,
};

/** Something that an account holds out to one email. Its token works once, for seven days. */
export abstract class Offer<State extends OfferState = OfferState> extends Entity<State> {
  get accountId(): string {
    return this.state.accountId;
  }

  get offeredBy(): string {
    return this.state.offeredBy;
  }

  get isRevoked(): boolean {
    return this.state.status === 'revoked';
  }

  accept(userId: string, now: Date): void {
    const status = statusAt(now, this.state);
    if (status !== 'pending') throw new DomainError(REFUSALS[status]);
    this.apply({ status: 'accepted', acceptedBy: userId } as Partial<State>);
  }

  /** It is kept, so that its token can be refused as revoked. */
  revoke(): void {
    if (this.state.status === 'accepted') throw new DomainError(OfferErrors.used);
    this.apply({ status: 'revoked' } as Partial<State>);
  }

  /** Whoever offered it must still be an owner, or a removed one could return by a spare offer. */
  protected assertBacked(offerersRole: Role | null): void {
    if (!offerersRole || !permits(offerersRole, 'manage')) throw new DomainError(OfferErrors.void);
  }
}

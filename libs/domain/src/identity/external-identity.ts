import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import { IdTokenErrors } from './identity-errors.js';
import { ProviderProfile, type ProviderClaims } from './provider-profile.js';
import type { User } from './user.js';

/** OpenID Connect's limit for a subject. An issuer gets the same. */
export const IDENTITY_PART_MAX_LENGTH = 255;

export interface ExternalIdentityState {
  id: string;
  userId: string;
  issuer: string;
  subject: string;
  /** Whether the provider had verified the user's email when the two were tied. */
  emailVerified: boolean;
}

/** Ties who someone is at a provider to a user here. */
export class ExternalIdentity extends Entity<ExternalIdentityState> {
  /** For a user who has just been made from these claims. */
  static found(id: string, user: User, claims: ProviderClaims): ExternalIdentity {
    const { issuer, subject, emailVerified } = claims;
    return new ExternalIdentity({ id, userId: user.id, issuer, subject, emailVerified });
  }

  /** For a user who was here first. */
  static join(id: string, user: User, claims: ProviderClaims): ExternalIdentity {
    assertSamePerson(user, claims);
    return ExternalIdentity.found(id, user, claims);
  }

  get userId(): string {
    return this.state.userId;
  }

  /**
   * An identity whose email was never verified may have claimed someone else's. A user founded by
   * one gets a password only through the mailbox, and from then on belongs to whoever holds that.
   */
  assertAdmits(user: User, claims: ProviderClaims): void {
    if (!this.state.emailVerified && user.passwordHash !== null) assertSamePerson(user, claims);
  }
}

function assertSamePerson(user: User, claims: ProviderClaims): void {
  if (!user.isSamePersonAs(ProviderProfile.from(claims))) {
    throw new DomainError(IdTokenErrors.emailUnverified);
  }
}

import { aUser, anId } from '#test/fakers/entities';
import { aVerifiedUser, refusal, someClaims } from '#test/fakers/identity';
import { ExternalIdentity } from './external-identity.js';
import { IdTokenErrors } from './identity-errors.js';
import { ProviderProfile } from './provider-profile.js';
import { User } from './user.js';

const UNVERIFIED = refusal(IdTokenErrors.emailUnverified);

describe('ExternalIdentity', () => {
  it('joins a verified user, and admits them whatever email the provider gives later', () => {
    const user = aVerifiedUser();

    const identity = ExternalIdentity.join(anId(), user, someClaims({ email: user.email }));

    expect(identity.userId).toBe(user.id);
    expect(() => identity.assertAdmits(user, someClaims({ email: null }))).not.toThrow();
  });

  it('does not join a user who has not verified the email', () => {
    const user = aUser();

    expect(() => ExternalIdentity.join(anId(), user, someClaims({ email: user.email }))).toThrow(
      UNVERIFIED,
    );
  });

  it("with an unverified email, gives way once the mailbox's owner has set a password", () => {
    const claims = someClaims({ emailVerified: false });
    const user = User.registerThroughProvider(anId(), ProviderProfile.from(claims));
    const identity = ExternalIdentity.found(anId(), user, claims);
    expect(() => identity.assertAdmits(user, claims)).not.toThrow();

    user.resetPassword('a hash');

    expect(() => identity.assertAdmits(user, claims)).toThrow(UNVERIFIED);
    expect(() => identity.assertAdmits(user, { ...claims, emailVerified: true })).not.toThrow();
  });
});

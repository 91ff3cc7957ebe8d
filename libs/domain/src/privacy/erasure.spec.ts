import { anAccount, anId, aUser, NOW } from '#test/fakers/entities';
import { after, refusal, someClaims } from '#test/fakers/identity';
import { ExternalIdentity } from '../identity/external-identity.js';
import { IdTokenErrors } from '../identity/identity-errors.js';
import { assertProves, confirmErasure, isErasedWith, withdraw } from './erasure.js';
import { mustHandOver, PrivacyErrors } from './privacy-errors.js';

const kim = aUser({ name: 'Kim' });

function sharedWith(role, name = 'Kim') {
  const account = anAccount({ ownerId: kim.id, name });
  account.admit(anId(), role);
  return account;
}

it("confirms an erasure only with the account's exact name", () => {
  const account = anAccount({ name: 'Hillside' });

  expect(() => confirmErasure(account, 'Hillside')).not.toThrow();
  expect(() => confirmErasure(account, 'hillside')).toThrow(refusal(PrivacyErrors.wrongName));
});

it('erases with a user only an account that has no other member', () => {
  expect(isErasedWith(kim, anAccount({ ownerId: kim.id }))).toBe(true);
  expect(isErasedWith(kim, sharedWith('viewer'))).toBe(false);
  expect(isErasedWith(kim, anAccount())).toBe(false);
});

describe('withdraw', () => {
  it('refuses the last owner, and names the account', () => {
    const account = sharedWith('editor');

    expect(() => withdraw(kim, account, { isFounder: true })).toThrow(
      refusal(mustHandOver('Kim', account.id)),
    );
  });

  it.each([
    ['Kim', true, 'Household'],
    ['Kim', false, 'Kim'],
    ['Hillside', true, 'Hillside'],
  ])('leaves an account called %s (founder: %s) as %s', (name, isFounder, left) => {
    const account = sharedWith('owner', name);
    account.admit(anId(), 'viewer');

    withdraw(kim, account, { isFounder });

    expect(account.snapshot().name).toBe(left);
    expect(account.members.map(({ userId }) => userId)).not.toContain(kim.id);
  });

  it('renames an account that its founder has already left', () => {
    const account = anAccount({ name: 'Kim' });

    withdraw(kim, account, { isFounder: true });

    expect(account.snapshot().name).toBe('Household');
  });
});

describe('assertProves', () => {
  const claims = someClaims();
  const identityOf = (user, from = claims) => ExternalIdentity.found(anId(), user, from);
  const proving =
    (identity, now = NOW) =>
    () =>
      assertProves(kim, identity, claims, now);

  it('takes a token for five minutes', () => {
    expect(proving(identityOf(kim), after(300_000))).not.toThrow();
    expect(proving(identityOf(kim), after(300_001))).toThrow(refusal(PrivacyErrors.idTokenStale));
  });

  it("refuses an unknown identity, another user's, and one that may no longer sign in", () => {
    const unverified = identityOf(kim, someClaims({ emailVerified: false }));

    expect(proving(null)).toThrow(refusal(PrivacyErrors.idTokenForeign));
    expect(proving(identityOf(aUser()))).toThrow(refusal(PrivacyErrors.idTokenForeign));
    expect(proving(unverified)).toThrow(refusal(IdTokenErrors.emailUnverified));
  });
});

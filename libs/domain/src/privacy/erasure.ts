import type { Account } from '../accounts/account.js';
import type { ExternalIdentity } from '../identity/external-identity.js';
import type { ProviderClaims } from '../identity/provider-profile.js';
import type { User } from '../identity/user.js';
import { DomainError } from '../kernel/problem.js';
import { MINUTE_MS } from '../time/durations.js';
import { mustHandOver, PrivacyErrors } from './privacy-errors.js';

export const FRESH_ID_TOKEN_MS = 5 * MINUTE_MS;

/** What an account is called once the person whose name it bore has been erased. */
export const NAMELESS_ACCOUNT = 'Household';

/** Erasing cannot be undone, so whoever asks for it spells out which account they mean. */
export function confirmErasure(account: Account, name: string): void {
  if (name !== account.snapshot().name) throw new DomainError(PrivacyErrors.wrongName);
}

/** An ID token stands in for a password only if it shows that this very user has just signed in. */
export function assertProves(
  user: User,
  identity: ExternalIdentity | null,
  claims: ProviderClaims,
  now: Date,
): void {
  if (identity?.userId !== user.id) throw new DomainError(PrivacyErrors.idTokenForeign);
  identity.assertAdmits(user, claims);
  if (now.getTime() - claims.issuedAt.getTime() > FRESH_ID_TOKEN_MS) {
    throw new DomainError(PrivacyErrors.idTokenStale);
  }
}

export function isErasedWith(user: User, account: Account): boolean {
  return account.members.every(({ userId }) => userId === user.id);
}

/** Takes a user who is being erased out of an account that others keep. */
export function withdraw(
  user: User,
  account: Account,
  { isFounder }: { isFounder: boolean },
): void {
  const { name } = account.snapshot();
  const others = account.members.filter(({ userId }) => userId !== user.id);
  if (!others.some(({ role }) => role === 'owner')) {
    throw new DomainError(mustHandOver(name, account.id));
  }
  if (others.length < account.members.length) account.removeMember(user.id, user.id);
  // Someone else's account may bear the same name by chance.
  if (isFounder && name === user.snapshot().name) account.change({ name: NAMELESS_ACCOUNT });
}

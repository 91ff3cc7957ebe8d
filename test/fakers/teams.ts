import { Invitation } from '#domain/accounts/invitation';
import { Email } from '#domain/identity/email';
import { anAccount, anId, NOW, stored } from './entities.js';
import { fakeEmail } from './input.js';

/** An account with its founder, and one more member in the given role. */
export function aTeam(role) {
  const [ownerId, userId] = [anId(), anId()];
  const account = anAccount({ ownerId });
  account.admit(userId, role);
  return { account: stored(account), accountId: account.id, ownerId, userId };
}

export function anInvitation({ accountId = anId(), role = 'editor', offeredBy = anId() } = {}) {
  const email = Email.parse(fakeEmail());
  const opening = { id: anId(), accountId, offeredBy, email, tokenHash: 'a hash', now: NOW };
  return Invitation.extend(opening, role);
}

export function rolesIn(account) {
  return Object.fromEntries(account.members.map(({ userId, role }) => [userId, role]));
}

import { fakeEmail } from '../fakers/input.js';
import { ok } from './client.js';
import { signUp } from './people.js';

export function invite({ api, accountId }, email = fakeEmail(), role = 'editor') {
  return ok(api.createInvitation({ accountId, email, role }));
}

/** A user, new unless given, who has accepted an invitation to the owner's account. */
export async function addMember(owner, role, user?) {
  const member = user ?? (await signUp());
  const { token } = await invite(owner, member.email, role);
  await ok(member.api.acceptInvitation({ token }));
  return member;
}

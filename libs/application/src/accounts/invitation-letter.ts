import type { MemberRole } from '#domain/access/role';
import type { Letter } from '../offers/offers.js';
import type { AccountDto } from './account-dto.js';
import type { MemberDto } from './member-dto.js';

const PROMISES: Readonly<Record<MemberRole, string>> = {
  owner: 'As an owner, you can do everything there, and decide who has access.',
  editor: 'As an editor, you can keep its animals and their records.',
  viewer: 'As a viewer, you can read about its animals.',
};

export function invitationLetter(
  inviter: MemberDto,
  account: AccountDto,
  role: MemberRole,
): Letter {
  return {
    subject: `Your invitation to join ${account.name} on Petfolio`,
    lines: [
      `${inviter.name} (${inviter.email}) has invited you to join ${account.name} on Petfolio.`,
      PROMISES[role],
    ],
    path: 'invitations/accept',
  };
}

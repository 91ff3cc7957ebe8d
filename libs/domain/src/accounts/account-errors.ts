import { problem } from '../kernel/problem.js';

export const AccountErrors = {
  notFound: problem('not-found', 'account.not_found', 'There is no such account.'),
} as const;

export const MemberErrors = {
  notFound: problem('not-found', 'member.not_found', 'The account has no such member.'),
  exists: problem('conflict', 'member.exists', 'This person is already a member of the account.'),
  lastOwner: problem(
    'conflict',
    'member.last_owner',
    'An account needs an owner. Make another member an owner first.',
  ),
} as const;

export const InvitationErrors = {
  notFound: problem('not-found', 'invitation.not_found', 'There is no such invitation.'),
} as const;

import { problem } from '../kernel/problem.js';

export const OfferErrors = {
  unknown: problem('not-found', 'offer.not_found', 'Nothing is on offer for this token.'),
  wrongEmail: problem(
    'forbidden',
    'offer.wrong_email',
    'This was offered to another email. Sign in with the address that it was sent to.',
  ),
  expired: problem('conflict', 'offer.expired', 'This offer has expired. Ask for a new one.'),
  used: problem('conflict', 'offer.used', 'This offer has already been accepted.'),
  revoked: problem(
    'conflict',
    'offer.revoked',
    'This offer was withdrawn, or replaced by another.',
  ),
  void: problem(
    'conflict',
    'offer.void',
    'Whoever made this offer can no longer keep it. Ask for a new one.',
  ),
} as const;

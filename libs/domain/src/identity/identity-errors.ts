import { problem } from '../kernel/problem.js';

export const IdentityErrors = {
  emailTaken: problem('conflict', 'user.email_taken', 'A user with this email already exists.'),
  wrongCredentials: problem(
    'unauthenticated',
    'auth.wrong_credentials',
    'The email or the password is wrong.',
  ),
  tokenMissing: problem(
    'unauthenticated',
    'auth.token_missing',
    'Send an access token, as "Authorization: Bearer <token>".',
  ),
  tokenInvalid: problem('unauthenticated', 'auth.token_invalid', 'The access token is not valid.'),
  tokenExpired: problem('unauthenticated', 'auth.token_expired', 'The access token has expired.'),
} as const;

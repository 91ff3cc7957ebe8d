import { problem, type Problem } from '../kernel/problem.js';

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
  // Not a 401, which a front end would answer by refreshing its access token.
  wrongPassword: problem('forbidden', 'auth.wrong_password', 'The password is wrong.'),
} as const;

const refused = (code: string, message: string): Problem =>
  problem('unauthenticated', code, message);

export const RefreshTokenErrors = {
  unknown: refused('auth.refresh_token_unknown', 'The refresh token is not known.'),
  expired: refused('auth.refresh_token_expired', 'The refresh token has expired.'),
  used: refused(
    'auth.refresh_token_used',
    'The refresh token was used before, so its sign-in has been ended.',
  ),
  revoked: refused('auth.refresh_token_revoked', 'This sign-in has been ended.'),
} as const;

export const MailedTokenErrors = {
  unknown: problem('not-found', 'auth.mail_token_unknown', 'This link is not known.'),
  expired: problem('conflict', 'auth.mail_token_expired', 'This link has expired.'),
  used: problem('conflict', 'auth.mail_token_used', 'This link has already been used.'),
  revoked: problem(
    'conflict',
    'auth.mail_token_revoked',
    'The password has changed since this link was sent.',
  ),
} as const;

export const IdTokenErrors = {
  invalid: refused('oidc.token_invalid', 'The ID token is not valid.'),
  expired: refused('oidc.token_expired', 'The ID token has expired.'),
  wrongIssuer: refused('oidc.wrong_issuer', "The ID token's issuer is not a configured provider."),
  wrongAudience: refused('oidc.wrong_audience', 'The ID token was issued for another application.'),
  emailMissing: problem(
    'unprocessable',
    'oidc.email_missing',
    'The ID token holds no email address. Ask the provider for the "email" scope.',
  ),
  emailUnverified: problem(
    'conflict',
    'oidc.email_unverified',
    'A user has this email, and it is not verified both here and at the provider. Log in with a password, or reset it.',
  ),
  providerUnavailable: problem(
    'unavailable',
    'oidc.provider_unavailable',
    'The identity provider is not answering.',
  ),
} as const;

import { MailedToken } from '#domain/identity/mailed-token';
import { SignIn } from '#domain/identity/sign-in';
import { anId, aUser, NOW } from './entities.js';
import { fakeEmail } from './input.js';

export const HOUR_MS = 60 * 60 * 1000;
export const WEEK_MS = 7 * 24 * HOUR_MS;

export const after = (ms) => new Date(NOW.getTime() + ms);

/** Matches the error that a broken rule throws. */
export const refusal = (problem) => expect.objectContaining({ problem });

export function aVerifiedUser(details = {}) {
  const user = aUser(details);
  user.verifyEmail();
  return user;
}

/** A sign-in, with its user and its first refresh token. */
export function aSignIn(user = aUser()) {
  const signIn = SignIn.start(anId(), user, NOW);
  return { user, signIn, token: signIn.issueToken(anId(), 'a hash') };
}

export function aMailedToken(purpose, user = aUser()) {
  return MailedToken.issue(anId(), user, purpose, 'a hash', NOW);
}

export function someClaims(details = {}) {
  const person = { email: fakeEmail(), emailVerified: true, name: 'Robin' };
  return {
    issuer: 'https://id.example.org',
    subject: anId(),
    issuedAt: NOW,
    ...person,
    ...details,
  };
}

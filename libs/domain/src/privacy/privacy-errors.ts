import { invalid, problem, type Problem } from '../kernel/problem.js';

export const PrivacyErrors = {
  handOverFirst: problem(
    'conflict',
    'erasure.hand_over_first',
    'You are the last owner of an account that has other members. Hand it over first: make one of them an owner, or erase the account.',
  ),
  wrongName: invalid('name', "must be the account's name, exactly"),
  oneProof: invalid('password', 'or idToken is required, but not both'),
  idTokenStale: problem(
    'forbidden',
    'erasure.id_token_stale',
    'The ID token is more than 5 minutes old. Sign in at the provider again.',
  ),
  idTokenForeign: problem(
    'forbidden',
    'erasure.id_token_foreign',
    'The ID token is not of an identity that you have signed in with.',
  ),
} as const;

export function mustHandOver(name: string, accountId: string): Problem {
  const { handOverFirst } = PrivacyErrors;
  return { ...handOverFirst, message: `${handOverFirst.message} It is "${name}" (${accountId}).` };
}

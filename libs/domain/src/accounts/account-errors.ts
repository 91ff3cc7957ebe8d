import { problem } from '../kernel/problem.js';

export const AccountErrors = {
  notFound: problem('not-found', 'account.not_found', 'There is no such account.'),
} as const;

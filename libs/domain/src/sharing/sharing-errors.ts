import { invalid, problem } from '../kernel/problem.js';

export const ShareErrors = {
  notFound: problem('not-found', 'share.not_found', 'There is no such share.'),
  endsInPast: invalid('endsAt', 'must be in the future'),
  endsBeforeStart: invalid('endsAt', 'must be after startsAt'),
} as const;

export const TransferErrors = {
  notFound: problem('not-found', 'transfer.not_found', 'There is no such transfer.'),
  sameAccount: problem(
    'conflict',
    'transfer.same_account',
    'The animal is in this account already. Name another account of yours.',
  ),
} as const;

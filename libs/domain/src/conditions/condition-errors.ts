import { invalid, problem } from '../kernel/problem.js';

export const ConditionErrors = {
  notFound: problem('not-found', 'condition.not_found', 'There is no such condition.'),
  beganInFuture: invalid('since', 'must not be in the future'),
  resolvedInFuture: invalid('resolvedOn', 'must not be in the future'),
  resolvedTooEarly: invalid('resolvedOn', 'must not be before since'),
} as const;

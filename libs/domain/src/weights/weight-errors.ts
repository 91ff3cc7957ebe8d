import { invalid, problem } from '../kernel/problem.js';

export const WeightErrors = {
  notFound: problem('not-found', 'weight.not_found', 'There is no such weight.'),
  tooLight: invalid('value', 'must be at least 0.001'),
  tooHeavy: invalid('value', 'must be at most 10,000 kg'),
  measuredInFuture: invalid('measuredOn', 'must not be in the future'),
} as const;

import { problem } from '../kernel/problem.js';

export const RoutineErrors = {
  notFound: problem('not-found', 'routine.not_found', 'There is no such routine.'),
} as const;

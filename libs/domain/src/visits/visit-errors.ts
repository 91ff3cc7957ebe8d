import { problem } from '../kernel/problem.js';

export const VisitErrors = {
  notFound: problem('not-found', 'visit.not_found', 'There is no such visit.'),
} as const;

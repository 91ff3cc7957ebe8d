import { problem } from '../kernel/problem.js';

export const AccessErrors = {
  forbidden: problem('forbidden', 'access.forbidden', 'Your role does not allow this.'),
} as const;

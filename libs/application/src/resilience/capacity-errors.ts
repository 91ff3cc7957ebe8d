import { problem } from '#domain/kernel/problem';

export const CapacityErrors = {
  busy: problem('unavailable', 'server.busy', 'Too much of this work is waiting. Try again.'),
} as const;

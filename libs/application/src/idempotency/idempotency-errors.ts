import { problem } from '#domain/kernel/problem';

export const IdempotencyErrors = {
  keyReused: problem(
    'unprocessable',
    'idempotency.key_reused',
    'This Idempotency-Key was used for another request.',
  ),
} as const;

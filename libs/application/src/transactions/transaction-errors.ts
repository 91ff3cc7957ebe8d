import { problem } from '#domain/kernel/problem';

/** A deadlock or a lost race. Nothing is wrong with the command, and it may be run again. */
export class WriteConflict extends Error {
  override readonly name = 'WriteConflict';
}

export const RequestErrors = {
  cancelled: problem('cancelled', 'request.cancelled', 'The client closed the request.'),
} as const;

import { problem } from './problem.js';

export const StorageErrors = {
  idTaken: problem('conflict', 'resource.id_taken', 'Something with this id already exists.'),
  stale: problem('stale', 'resource.stale', 'It has changed since you read it. Read it again.'),
  contended: problem('conflict', 'resource.contended', 'Too many changes at once. Try again.'),
  unavailable: problem('unavailable', 'database.unavailable', 'The database is not answering.'),
} as const;

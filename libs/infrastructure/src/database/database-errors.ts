import { DomainError } from '#domain/kernel/problem';
import { StorageErrors } from '#domain/kernel/storage-errors';

export class DatabaseUnavailable extends DomainError {
  constructor() {
    super(StorageErrors.unavailable);
  }
}

/** `constraint` is the index's name from MySQL, and its list of columns from SQLite. */
export class DuplicateKeyError extends Error {
  constructor(readonly constraint: string) {
    super(`A row with this key exists: ${constraint}`);
  }
}

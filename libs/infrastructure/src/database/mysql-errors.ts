import type { QueryError } from 'mysql2';
import { WriteConflict } from '#application/transactions/transaction-errors';
import { DatabaseUnavailable, DuplicateKeyError } from './database-errors.js';

const CONFLICTS = new Set([
  'ER_LOCK_DEADLOCK',
  // The row's parent has just gone, or has moved to another account.
  'ER_NO_REFERENCED_ROW_2',
]);

const OUTAGES = new Set([
  'ER_CON_COUNT_ERROR',
  'ER_SERVER_SHUTDOWN',
  'ER_CONNECTION_KILLED',
  'ER_LOCK_WAIT_TIMEOUT',
  'ER_QUERY_INTERRUPTED',
  // A failover has left this connection with a server that only reads.
  'ER_OPTION_PREVENTS_STATEMENT',
  'ER_READ_ONLY_MODE',
]);

export function translateMysqlError(error: QueryError): Error {
  if (error.code === 'ER_DUP_ENTRY') {
    // The message also quotes the user's value, so it goes no further.
    return new DuplicateKeyError(/for key '(?:\w+\.)?(\w+)'$/.exec(error.message)?.[1] ?? '');
  }
  if (CONFLICTS.has(error.code)) return new WriteConflict(error.code);
  if (error.fatal || OUTAGES.has(error.code)) return new DatabaseUnavailable();
  return error;
}

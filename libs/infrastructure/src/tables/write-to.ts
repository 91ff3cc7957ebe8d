import { WriteConflict } from '#application/transactions/transaction-errors';
import { DomainError } from '#domain/kernel/problem';
import { StorageErrors } from '#domain/kernel/storage-errors';
import type { Writer } from '../database/database.js';
import { DuplicateKeyError } from '../database/database-errors.js';
import { Sql } from '../database/sql.js';
import type { Table } from './table.js';

/** Runs a write, and turns a clash on one of the table's keys into its catalogued conflict. */
export async function writeTo(table: Table, writer: Writer, statement: Sql): Promise<number> {
  try {
    return await writer.run(statement);
  } catch (error) {
    if (!(error instanceof DuplicateKeyError)) throw error;
    const key = table.uniqueKeyFor(error.constraint);
    if (key?.problem) throw new DomainError(key.problem);
    if (!key && table.primaryKey[0] === 'id') throw new DomainError(StorageErrors.idTaken);
    throw new WriteConflict(error.message);
  }
}

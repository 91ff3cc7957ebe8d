import { IDEMPOTENCY_KEY_MAX_LENGTH } from '#application/idempotency/idempotency-store';
import { sql } from '../database/sql.js';
import * as column from '../tables/column.js';
import { keyTo, Table } from '../tables/table.js';

export interface IdempotencyRecord {
  userId: string;
  key: string;
  accountId: string | null;
  fingerprint: string;
  answer: { value?: unknown };
  expiresAt: Date;
}

export const idempotencyTable = new Table<IdempotencyRecord>({
  name: 'idempotency_records',
  columns: {
    userId: column.id,
    key: column.string(IDEMPOTENCY_KEY_MAX_LENGTH),
    accountId: column.nullable(column.id),
    fingerprint: column.string(64),
    answer: column.json<IdempotencyRecord['answer']>(),
    expiresAt: column.instant,
  },
  primaryKey: ['userId', 'key'],
  indexes: { by_expiry: ['expiresAt'], by_account: ['accountId'] },
  // A command that changes nothing still leaves a record, and only these keys can refuse that one.
  foreignKeys: {
    user: keyTo('users', 'userId'),
    account: keyTo('accounts', 'accountId'),
  },
  // An answer may also show an account from outside it, or someone other than its caller.
  erasure: {
    withAccount: (id) => sql`INSTR(answer, ${id}) > 0`,
    copiesAnimal: (id) => sql`INSTR(answer, ${id}) > 0`,
    withUser: ({ id, email }) =>
      sql`INSTR(answer, ${id}) > 0 OR INSTR(answer, ${JSON.stringify(email)}) > 0`,
  },
  expiry: { column: 'expiresAt' },
  reach: { user: 'userId' },
});

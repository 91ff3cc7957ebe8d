import { IDEMPOTENCY_KEY_MAX_LENGTH } from '#application/idempotency/idempotency-store';
import * as column from '../tables/column.js';
import { Table } from '../tables/table.js';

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
  indexes: { by_expiry: ['expiresAt'] },
  expiry: { column: 'expiresAt' },
  reach: { user: 'userId' },
});

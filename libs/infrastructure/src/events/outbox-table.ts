import { MailQueued } from '#application/mail/mail';
import { DAY_MS } from '#domain/time/durations';
import { sql } from '../database/sql.js';
import * as column from '../tables/column.js';
import { Table } from '../tables/table.js';
import { optionalInstant } from '../tables/usual-columns.js';

export const ERROR_MAX_LENGTH = 500;

export type DeliveryStatus = 'pending' | 'parked' | 'delivered';

/** One event on its way to one handler. */
export interface Delivery {
  id: string;
  handler: string;
  eventId: string;
  type: string;
  /** Cleared on delivery, because it may hold a token. */
  data: unknown;
  requestId: string;
  traceparent: string | null;
  accountId: string | null;
  userId: string | null;
  occurredAt: Date;
  status: DeliveryStatus;
  /** When a relay may next take it: after a pause, or once another's lease has run out. */
  dueAt: Date;
  lease: string | null;
  attempts: number;
  lastError: string | null;
  deliveredAt: Date | null;
}

/** A mail, or an event about a user. Any other is its account's, and holds only ids. */
export function isPersonal({ type, accountId }: Partial<Record<keyof Delivery, unknown>>): boolean {
  return type === MailQueued.type || accountId === null;
}

export const outboxTable = new Table<Delivery>({
  name: 'outbox',
  columns: {
    id: column.id,
    handler: column.string(100),
    eventId: column.id,
    type: column.string(100),
    data: column.nullable(column.json<unknown>()),
    requestId: column.string(128),
    traceparent: column.nullable(column.string(55)),
    accountId: column.nullable(column.id),
    userId: column.nullable(column.id),
    occurredAt: column.instant,
    status: column.string<DeliveryStatus>(16),
    dueAt: column.instant,
    lease: column.nullable(column.id),
    attempts: column.integer,
    lastError: column.nullable(column.string(ERROR_MAX_LENGTH)),
    deliveredAt: optionalInstant,
  },
  indexes: { by_due: ['status', 'handler', 'dueAt'], by_expiry: ['deliveredAt'] },
  expiry: { column: 'deliveredAt', keptForMs: DAY_MS },
  erasure: {
    withAccount: (id) => sql`accountId = ${id}`,
    copiesAnimal: (id) =>
      sql`status IN ('pending', 'parked') AND type = ${MailQueued.type} AND INSTR(data, ${id}) > 0`,
    withUser: ({ id, email }) =>
      sql`(userId = ${id} AND (type = ${MailQueued.type} OR accountId IS NULL))
          OR INSTR(data, ${JSON.stringify(email)}) > 0
          OR (status = 'delivered' AND INSTR(lastError, ${email}) > 0)`,
  },
  reach: { account: 'accountId', user: 'userId' },
});

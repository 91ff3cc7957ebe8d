import * as column from '../tables/column.js';
import { Table } from '../tables/table.js';

export interface OutboxEntry {
  id: string;
  type: string;
  data: unknown;
  requestId: string;
  occurredAt: Date;
}

export const outboxTable = new Table<OutboxEntry>({
  name: 'outbox',
  columns: {
    id: column.id,
    type: column.string(100),
    data: column.json<unknown>(),
    requestId: column.string(128),
    occurredAt: column.instant,
  },
  reach: {},
});

import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Events1797800000400 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.createTable('outbox', {
      columns: {
        id: column.id,
        handler: column.string(100),
        eventId: column.id,
        type: column.string(100),
        data: column.nullable(column.json),
        requestId: column.string(128),
        traceparent: column.nullable(column.string(55)),
        accountId: column.nullable(column.id),
        userId: column.nullable(column.id),
        occurredAt: column.instant,
        status: column.string(16),
        dueAt: column.instant,
        lease: column.nullable(column.id),
        attempts: column.integer,
        lastError: column.nullable(column.string(500)),
        deliveredAt: column.nullable(column.instant),
      },
      indexes: { by_due: ['status', 'handler', 'dueAt'], by_expiry: ['deliveredAt'] },
    });
  }
}

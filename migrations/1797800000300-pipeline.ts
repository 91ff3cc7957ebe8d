import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Pipeline1797800000300 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.createTable('account_sequences', {
      columns: { id: column.id, value: column.bigint },
    });

    await schema.createTable('changes', {
      columns: {
        accountId: column.id,
        sequence: column.bigint,
        type: column.string(32),
        resourceId: column.id,
        animalId: column.nullable(column.id),
        action: column.string(16),
        at: column.instant,
        userId: column.nullable(column.id),
        fields: column.json,
      },
      primaryKey: ['accountId', 'sequence'],
      indexes: { by_animal: ['animalId', 'sequence'] },
    });

    await schema.createTable('idempotency_records', {
      columns: {
        userId: column.id,
        key: column.string(255),
        accountId: column.nullable(column.id),
        fingerprint: column.string(64),
        answer: column.json,
        expiresAt: column.instant,
      },
      primaryKey: ['userId', 'key'],
      indexes: { by_expiry: ['expiresAt'] },
    });
  }
}

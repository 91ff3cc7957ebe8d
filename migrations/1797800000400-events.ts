import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Events1797800000400 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.createTable('outbox', {
      columns: {
        id: column.id,
        type: column.string(100),
        data: column.json,
        requestId: column.string(128),
        occurredAt: column.instant,
      },
    });
  }
}

import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Privacy1797800006500 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.addIndex('changes', 'by_user', ['userId', 'accountId', 'sequence']);
    await schema.addIndex('doses', 'by_recorder', ['recordedById']);

    const records = 'idempotency_records';
    const references = ['id'];
    await schema.addIndex(records, 'by_account', ['accountId']);
    await schema.addForeignKey(records, 'user', {
      columns: ['userId'],
      table: 'users',
      references,
    });
    await schema.addForeignKey(records, 'account', {
      columns: ['accountId'],
      table: 'accounts',
      references,
    });
  }
}

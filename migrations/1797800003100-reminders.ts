import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Reminders1797800003100 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.createTable('reminders', {
      columns: {
        id: column.id,
        accountId: column.id,
        userId: column.id,
        date: column.date,
        ...column.stamp,
      },
      indexes: { by_user: ['userId'], by_age: ['createdAt'] },
      uniques: { once: ['accountId', 'userId', 'date'] },
      foreignKeys: {
        account: { columns: ['accountId'], table: 'accounts', references: ['id'] },
        user: { columns: ['userId'], table: 'users', references: ['id'] },
      },
    });
    await schema.addIndex('accounts', 'by_zone', ['timeZone', 'id']);
  }
}

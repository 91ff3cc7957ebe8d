import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Accounts1797800000200 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.createTable('accounts', {
      columns: {
        id: column.id,
        name: column.string(100),
        kind: column.string(16),
        timeZone: column.string(64),
        ...column.stamp,
      },
    });

    await schema.createTable('members', {
      columns: {
        id: column.id,
        accountId: column.id,
        role: column.string(16),
        userId: column.id,
        ...column.stamp,
      },
      primaryKey: ['accountId', 'userId'],
      indexes: { by_user: ['userId'] },
      foreignKeys: {
        account: { columns: ['accountId'], table: 'accounts', references: ['id'] },
        user: { columns: ['userId'], table: 'users', references: ['id'] },
      },
    });

    await schema.createTable('roster_versions', {
      columns: { id: column.id, value: column.bigint },
      foreignKeys: { account: { columns: ['id'], table: 'accounts', references: ['id'] } },
    });
  }
}

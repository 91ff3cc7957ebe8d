import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Invitations1797800001000 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.createTable('invitations', {
      columns: {
        id: column.id,
        accountId: column.id,
        email: column.string(254),
        tokenHash: column.string(64),
        expiresAt: column.instant,
        status: column.string(16),
        acceptedBy: column.nullable(column.id),
        role: column.string(16),
        offeredBy: column.id,
        unanswered: column.nullable(column.integer),
        ...column.stamp,
      },
      indexes: { by_age: ['accountId', 'unanswered', 'id'], by_expiry: ['expiresAt'] },
      uniques: { hash: ['tokenHash'], one_unanswered: ['email', 'accountId', 'unanswered'] },
      foreignKeys: { account: { columns: ['accountId'], table: 'accounts', references: ['id'] } },
    });
  }
}

import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

const optionalInstant = column.nullable(column.instant);

const offer = {
  id: column.id,
  accountId: column.id,
  animalId: column.id,
  offeredBy: column.id,
  email: column.string(254),
  tokenHash: column.string(64),
  expiresAt: column.instant,
  status: column.string(16),
  acceptedBy: column.nullable(column.id),
  unanswered: column.nullable(column.integer),
  ...column.stamp,
};

const keys = {
  uniques: { hash: ['tokenHash'], one_unanswered: ['email', 'animalId', 'unanswered'] },
  foreignKeys: {
    account: { columns: ['accountId'], table: 'accounts', references: ['id'] },
    animal: { columns: ['animalId'], table: 'animals', references: ['id'] },
  },
};

export class Sharing1797800006000 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.createTable('shares', {
      ...keys,
      columns: {
        ...offer,
        role: column.string(16),
        startsAt: optionalInstant,
        endsAt: optionalInstant,
        holderId: column.nullable(column.id),
        lapsesAt: optionalInstant,
      },
      indexes: {
        by_age: ['animalId', 'id'],
        by_account: ['accountId'],
        by_holder: ['holderId', 'animalId'],
        by_expiry: ['lapsesAt'],
      },
    });

    await schema.createTable('transfers', {
      ...keys,
      columns: offer,
      indexes: {
        by_age: ['animalId', 'unanswered', 'id'],
        by_account: ['accountId'],
        by_expiry: ['expiresAt'],
      },
    });
  }
}

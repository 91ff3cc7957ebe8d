import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Identity1797800000100 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.createTable('users', {
      columns: {
        id: column.id,
        email: column.string(254),
        name: column.string(100),
        passwordHash: column.nullable(column.string(255)),
        passwordVersion: column.integer,
        emailVerified: column.boolean,
        reminders: column.boolean,
        ...column.stamp,
      },
      uniques: { email: ['email'] },
    });

    const foreignKeys = { user: { columns: ['userId'], table: 'users', references: ['id'] } };

    await schema.createTable('sign_ins', {
      columns: {
        id: column.id,
        userId: column.id,
        passwordVersion: column.integer,
        generation: column.integer,
        revoked: column.boolean,
        expiresAt: column.instant,
        ...column.stamp,
      },
      indexes: { by_user: ['userId'], by_expiry: ['expiresAt'] },
      foreignKeys,
    });

    await schema.createTable('refresh_tokens', {
      columns: {
        id: column.id,
        userId: column.id,
        signInId: column.id,
        tokenHash: column.string(64),
        generation: column.integer,
        expiresAt: column.instant,
        ...column.stamp,
      },
      indexes: { by_user: ['userId'], by_expiry: ['expiresAt'] },
      uniques: { hash: ['tokenHash'] },
      foreignKeys,
    });

    await schema.createTable('mailed_tokens', {
      columns: {
        id: column.id,
        userId: column.id,
        purpose: column.string(16),
        tokenHash: column.string(64),
        passwordVersion: column.integer,
        used: column.boolean,
        expiresAt: column.instant,
        ...column.stamp,
      },
      indexes: { by_user: ['userId'], by_expiry: ['expiresAt'] },
      uniques: { hash: ['tokenHash'] },
      foreignKeys,
    });

    await schema.createTable('external_identities', {
      columns: {
        id: column.id,
        userId: column.id,
        issuer: column.string(255),
        subject: column.string(255),
        emailVerified: column.boolean,
        ...column.stamp,
      },
      indexes: { by_user: ['userId'] },
      uniques: { subject: ['issuer', 'subject'] },
      foreignKeys,
    });
  }
}

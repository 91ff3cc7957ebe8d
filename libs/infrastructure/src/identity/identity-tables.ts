import { EMAIL_MAX_LENGTH } from '#domain/identity/email';
import { IdentityErrors } from '#domain/identity/identity-errors';
import type { RefreshTokenState } from '#domain/identity/refresh-token';
import type { UserState } from '#domain/identity/user';
import { NAME_MAX_LENGTH } from '#domain/text/name';
import * as column from '../tables/column.js';
import { EntityTable } from '../tables/entity-table.js';

export const usersTable = new EntityTable<UserState>({
  name: 'users',
  columns: {
    id: column.id,
    email: column.string(EMAIL_MAX_LENGTH),
    name: column.string(NAME_MAX_LENGTH),
    passwordHash: column.nullable(column.string(255)),
    emailVerified: column.boolean,
    reminders: column.boolean,
  },
  uniques: { email: { columns: ['email'], problem: IdentityErrors.emailTaken } },
  reach: { user: 'id', credentials: true },
});

export const refreshTokensTable = new EntityTable<RefreshTokenState>({
  name: 'refresh_tokens',
  columns: {
    id: column.id,
    userId: column.id,
    tokenHash: column.string(64),
    expiresAt: column.instant,
  },
  indexes: { by_user: ['userId'], by_expiry: ['expiresAt'] },
  uniques: { hash: { columns: ['tokenHash'] } },
  foreignKeys: { user: { columns: ['userId'], table: 'users', references: ['id'] } },
  reach: { user: 'userId', credentials: true },
});

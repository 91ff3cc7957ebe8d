import { EMAIL_MAX_LENGTH } from '#domain/identity/email';
import {
  IDENTITY_PART_MAX_LENGTH,
  type ExternalIdentityState,
} from '#domain/identity/external-identity';
import { IdentityErrors } from '#domain/identity/identity-errors';
import type { MailedTokenState, TokenPurpose } from '#domain/identity/mailed-token';
import type { RefreshTokenState } from '#domain/identity/refresh-token';
import type { SignInState } from '#domain/identity/sign-in';
import type { UserState } from '#domain/identity/user';
import { EXPIRED_TOKEN_KEPT_MS } from '../pruning/token-retention.js';
import * as column from '../tables/column.js';
import { EntityTable } from '../tables/entity-table.js';
import { keyTo } from '../tables/table.js';
import { name } from '../tables/usual-columns.js';

export const usersTable = new EntityTable<UserState>({
  name: 'users',
  columns: {
    id: column.id,
    email: column.string(EMAIL_MAX_LENGTH),
    name,
    passwordHash: column.nullable(column.string(255)),
    passwordVersion: column.integer,
    emailVerified: column.boolean,
    reminders: column.boolean,
  },
  uniques: { email: { columns: ['email'], problem: IdentityErrors.emailTaken } },
  reach: { user: 'id', credentials: true },
});

/** What every table of a user's credentials shares. */
const OF_USER = {
  foreignKeys: { user: keyTo('users', 'userId') },
  reach: { user: 'userId', credentials: true },
} as const;

const EXPIRING = {
  ...OF_USER,
  indexes: { by_user: ['userId'], by_expiry: ['expiresAt'] },
  expiry: { column: 'expiresAt', keptForMs: EXPIRED_TOKEN_KEPT_MS },
};

export const signInsTable = new EntityTable<SignInState>({
  name: 'sign_ins',
  columns: {
    id: column.id,
    userId: column.id,
    passwordVersion: column.integer,
    generation: column.integer,
    revoked: column.boolean,
    expiresAt: column.instant,
  },
  ...EXPIRING,
});

export const refreshTokensTable = new EntityTable<RefreshTokenState>({
  name: 'refresh_tokens',
  columns: {
    id: column.id,
    userId: column.id,
    signInId: column.id,
    tokenHash: column.string(64),
    generation: column.integer,
    expiresAt: column.instant,
  },
  uniques: { hash: { columns: ['tokenHash'] } },
  ...EXPIRING,
});

export const mailedTokensTable = new EntityTable<MailedTokenState>({
  name: 'mailed_tokens',
  columns: {
    id: column.id,
    userId: column.id,
    purpose: column.string<TokenPurpose>(16),
    tokenHash: column.string(64),
    passwordVersion: column.integer,
    used: column.boolean,
    expiresAt: column.instant,
  },
  uniques: { hash: { columns: ['tokenHash'] } },
  ...EXPIRING,
});

export const externalIdentitiesTable = new EntityTable<ExternalIdentityState>({
  name: 'external_identities',
  columns: {
    id: column.id,
    userId: column.id,
    issuer: column.string(IDENTITY_PART_MAX_LENGTH),
    subject: column.string(IDENTITY_PART_MAX_LENGTH),
    emailVerified: column.boolean,
  },
  indexes: { by_user: ['userId'] },
  uniques: { subject: { columns: ['issuer', 'subject'] } },
  ...OF_USER,
});

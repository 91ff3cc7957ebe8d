import type { MemberRole } from '#domain/access/role';
import type { InvitationState } from '#domain/accounts/invitation';
import { OfferTable } from '../offers/offer-table.js';
import { EXPIRED_TOKEN_KEPT_MS } from '../pruning/token-retention.js';
import * as column from '../tables/column.js';
import { keyTo } from '../tables/table.js';

export const invitationsTable = new OfferTable<InvitationState>({
  name: 'invitations',
  kind: 'invitation',
  terms: { role: column.string<MemberRole>(16) },
  indexes: { by_expiry: ['expiresAt'] },
  foreignKeys: { account: keyTo('accounts', 'accountId') },
  expiry: { column: 'expiresAt', keptForMs: EXPIRED_TOKEN_KEPT_MS },
  reach: { account: 'accountId' },
});

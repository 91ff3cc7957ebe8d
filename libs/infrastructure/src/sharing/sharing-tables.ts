import type { ShareRole } from '#domain/access/role';
import type { ShareState } from '#domain/sharing/share';
import type { TransferState } from '#domain/sharing/transfer';
import { OfferTable } from '../offers/offer-table.js';
import { EXPIRED_TOKEN_KEPT_MS } from '../pruning/token-retention.js';
import * as column from '../tables/column.js';
import { derived } from '../tables/entity-table.js';
import { keyTo } from '../tables/table.js';
import { optionalInstant } from '../tables/usual-columns.js';

/** Unlike a record, an offer stays behind when its animal moves: its email is not the new owner's to see. */
const OF_ANIMAL = {
  foreignKeys: {
    account: keyTo('accounts', 'accountId'),
    animal: keyTo('animals', 'animalId'),
  },
  reach: { account: 'accountId', animal: 'animalId' },
};

export const sharesTable = new OfferTable<ShareState>({
  ...OF_ANIMAL,
  name: 'shares',
  kind: 'share',
  terms: {
    animalId: column.id,
    role: column.string<ShareRole>(16),
    startsAt: optionalInstant,
    endsAt: optionalInstant,
  },
  derived: {
    holderId: derived(column.nullable(column.id), ({ status, acceptedBy }) =>
      status === 'accepted' ? acceptedBy : null,
    ),
    lapsesAt: derived(optionalInstant, ({ status, endsAt, expiresAt }) =>
      status === 'accepted' ? endsAt : expiresAt,
    ),
  },
  indexes: {
    by_age: ['animalId', 'id'],
    by_account: ['accountId'],
    by_holder: ['holderId', 'animalId'],
    by_expiry: ['lapsesAt'],
  },
  expiry: { column: 'lapsesAt', keptForMs: EXPIRED_TOKEN_KEPT_MS },
});

export const transfersTable = new OfferTable<TransferState>({
  ...OF_ANIMAL,
  name: 'transfers',
  kind: 'transfer',
  terms: { animalId: column.id },
  indexes: { by_account: ['accountId'], by_expiry: ['expiresAt'] },
  expiry: { column: 'expiresAt', keptForMs: EXPIRED_TOKEN_KEPT_MS },
});

import { EMAIL_MAX_LENGTH } from '#domain/identity/email';
import type { OfferState } from '#domain/offers/offer';
import { sql } from '../database/sql.js';
import * as column from '../tables/column.js';
import { derived, EntityTable, type EntityTableSpec } from '../tables/entity-table.js';
import type { Columns } from '../tables/table.js';

export interface OfferTableSpec<State> extends Omit<
  EntityTableSpec<State>,
  'columns' | 'resource'
> {
  /** What policies call it, such as `invitation`. */
  readonly kind: string;
  readonly terms: Columns<Omit<State, keyof OfferState>>;
}

const COLUMNS: Columns<OfferState> = {
  id: column.id,
  accountId: column.id,
  offeredBy: column.id,
  email: column.string(EMAIL_MAX_LENGTH),
  tokenHash: column.string(64),
  expiresAt: column.instant,
  status: column.string<OfferState['status']>(16),
  acceptedBy: column.nullable(column.id),
};

/** Null once answered, and a unique key lets any number of nulls through. */
const unanswered = derived(column.nullable(column.integer), ({ status }: OfferState) =>
  status === 'pending' ? 1 : null,
);

/** A table of one kind of offer. It stays out of the change log, which every member may read. */
export class OfferTable<State extends OfferState = OfferState> extends EntityTable<State> {
  readonly kind: string;

  constructor({ kind, terms, ...spec }: OfferTableSpec<State>) {
    const subject = spec.reach.animal ?? 'accountId';
    super({
      ...spec,
      columns: { ...COLUMNS, ...terms } as Columns<State>,
      erasure: { withUser: ({ email }) => sql`email = ${email}` },
      derived: { unanswered, ...spec.derived },
      indexes: { by_age: [subject, 'unanswered', 'id'], ...spec.indexes },
      uniques: {
        hash: { columns: ['tokenHash'] },
        one_unanswered: { columns: ['email', subject, 'unanswered'] },
        ...spec.uniques,
      },
    });
    this.kind = kind;
  }
}

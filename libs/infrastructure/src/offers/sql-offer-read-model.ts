import type { Clock } from '#application/context/clock';
import type { Shape } from '#application/fields/field-kind';
import type { OfferDto } from '#application/offers/offer-dto';
import type { OfferReadModel } from '#application/offers/offer-read-model';
import type { Page, PageFields } from '#application/paging/page';
import { statusAt, type OfferState } from '#domain/offers/offer';
import type { Row } from '../database/database.js';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { Projection } from '../projections/projection.js';
import type { Store } from '../tables/store.js';
import type { Table } from '../tables/table.js';

export abstract class SqlOfferReadModel<Dto extends OfferDto> implements OfferReadModel<Dto> {
  protected readonly projection: Projection<Dto>;
  protected readonly newestFirst: Keyset;

  constructor(store: Store, clock: Clock, table: Table, dto: Shape<Dto>) {
    const stored = columnsFor(table, dto);
    function toDto(row: Row): Dto {
      const offer = stored.toDto(row);
      const status = offer.status as OfferState['status'];
      const expiresAt = new Date(offer.expiresAt);
      return { ...offer, status: statusAt(clock.now(), { status, expiresAt }) };
    }
    this.projection = new Projection(store, { ...stored, toDto });
    this.newestFirst = new Keyset(table, ['id'], 'DESC');
  }

  async get(id: string): Promise<Dto | null> {
    const offer = await this.projection.get(id);
    return offer?.status === 'revoked' ? null : offer;
  }

  listUnanswered(page: PageFields): Promise<Page<Dto>> {
    return this.projection.page([sql`unanswered = 1`], this.newestFirst, page);
  }
}

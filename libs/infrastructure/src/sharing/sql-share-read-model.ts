import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import type { Page, PageFields } from '#application/paging/page';
import { ShareDto } from '#application/sharing/share-dto';
import { ShareReadModel } from '#application/sharing/share-read-model';
import { Implements } from '#application/wiring/implements';
import { sql } from '../database/sql.js';
import { SqlOfferReadModel } from '../offers/sql-offer-read-model.js';
import { Store } from '../tables/store.js';
import { sharesTable } from './sharing-tables.js';

@Injectable()
@Implements(ShareReadModel)
export class SqlShareReadModel extends SqlOfferReadModel<ShareDto> {
  constructor(store: Store, clock: Clock) {
    super(store, clock, sharesTable, ShareDto);
  }

  listStanding(page: PageFields): Promise<Page<ShareDto>> {
    return this.projection.page([sql`status <> 'revoked'`], this.newestFirst, page);
  }
}

import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Share, type ShareState } from '#domain/sharing/share';
import { ShareRepository } from '#domain/sharing/share-repository';
import { sql } from '../database/sql.js';
import { Store } from '../tables/store.js';
import { sharesTable } from './sharing-tables.js';
import { SqlAnimalOfferRepository } from './sql-animal-offer-repository.js';

@Injectable()
@Implements(ShareRepository)
export class SqlShareRepository extends SqlAnimalOfferRepository<ShareState, Share> {
  constructor(store: Store) {
    super(store, sharesTable, Share);
  }

  findStanding(): Promise<Share[]> {
    return this.findAll({ where: [sql`status <> 'revoked'`] });
  }
}

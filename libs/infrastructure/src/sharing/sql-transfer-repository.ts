import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Transfer, type TransferState } from '#domain/sharing/transfer';
import { TransferRepository } from '#domain/sharing/transfer-repository';
import { sql } from '../database/sql.js';
import { Store } from '../tables/store.js';
import { transfersTable } from './sharing-tables.js';
import { SqlAnimalOfferRepository } from './sql-animal-offer-repository.js';

@Injectable()
@Implements(TransferRepository)
export class SqlTransferRepository extends SqlAnimalOfferRepository<TransferState, Transfer> {
  constructor(store: Store) {
    super(store, transfersTable, Transfer);
  }

  findAllUnanswered(): Promise<Transfer[]> {
    return this.findAll({ where: [sql`unanswered = 1`] });
  }
}

import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import { TransferDto } from '#application/sharing/transfer-dto';
import { TransferReadModel } from '#application/sharing/transfer-read-model';
import { Implements } from '#application/wiring/implements';
import { SqlOfferReadModel } from '../offers/sql-offer-read-model.js';
import { Store } from '../tables/store.js';
import { transfersTable } from './sharing-tables.js';

@Injectable()
@Implements(TransferReadModel)
export class SqlTransferReadModel extends SqlOfferReadModel<TransferDto> {
  constructor(store: Store, clock: Clock) {
    super(store, clock, transfersTable, TransferDto);
  }
}

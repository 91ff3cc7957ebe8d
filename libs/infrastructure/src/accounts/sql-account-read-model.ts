import { Injectable } from '@nestjs/common';
import { AccountDto } from '#application/accounts/account-dto';
import { AccountReadModel } from '#application/accounts/account-read-model';
import { Implements } from '#application/wiring/implements';
import { ResourceReadModel } from '../changes/resource-read-model.js';
import { columnsFor } from '../projections/columns-for.js';
import { Store } from '../tables/store.js';
import { accountsTable } from './account-tables.js';

@Injectable()
@Implements(AccountReadModel)
export class SqlAccountReadModel extends ResourceReadModel<AccountDto> {
  constructor(store: Store) {
    super(store, columnsFor(accountsTable, AccountDto));
  }
}

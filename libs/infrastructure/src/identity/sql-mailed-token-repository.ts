import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { MailedToken, type MailedTokenState } from '#domain/identity/mailed-token';
import { MailedTokenRepository } from '#domain/identity/mailed-token-repository';
import { sql } from '../database/sql.js';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { mailedTokensTable } from './identity-tables.js';

@Injectable()
@Implements(MailedTokenRepository)
export class SqlMailedTokenRepository extends SqlRepository<MailedTokenState, MailedToken> {
  constructor(store: Store) {
    super(store, mailedTokensTable, MailedToken);
  }

  findByHash(tokenHash: string): Promise<MailedToken | null> {
    return this.findWhere([sql`tokenHash = ${tokenHash}`]);
  }
}

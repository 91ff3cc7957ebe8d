import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { RefreshToken, type RefreshTokenState } from '#domain/identity/refresh-token';
import { RefreshTokenRepository } from '#domain/identity/refresh-token-repository';
import { sql } from '../database/sql.js';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { refreshTokensTable } from './identity-tables.js';

@Injectable()
@Implements(RefreshTokenRepository)
export class SqlRefreshTokenRepository extends SqlRepository<RefreshTokenState, RefreshToken> {
  constructor(store: Store) {
    super(store, refreshTokensTable, RefreshToken);
  }

  findByHash(tokenHash: string): Promise<RefreshToken | null> {
    return this.findWhere([sql`tokenHash = ${tokenHash}`]);
  }
}

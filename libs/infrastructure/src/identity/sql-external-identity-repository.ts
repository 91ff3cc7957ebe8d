import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { ExternalIdentity, type ExternalIdentityState } from '#domain/identity/external-identity';
import { ExternalIdentityRepository } from '#domain/identity/external-identity-repository';
import { sql } from '../database/sql.js';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { externalIdentitiesTable } from './identity-tables.js';

@Injectable()
@Implements(ExternalIdentityRepository)
export class SqlExternalIdentityRepository extends SqlRepository<
  ExternalIdentityState,
  ExternalIdentity
> {
  constructor(store: Store) {
    super(store, externalIdentitiesTable, ExternalIdentity);
  }

  findBySubject(issuer: string, subject: string): Promise<ExternalIdentity | null> {
    return this.findWhere([sql`issuer = ${issuer}`, sql`subject = ${subject}`]);
  }
}

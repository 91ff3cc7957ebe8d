import { Injectable } from '@nestjs/common';
import {
  RightsReadModel,
  type AccountRights,
  type AnimalRights,
  type PresentedOffer,
} from '#application/access/rights-read-model';
import { SecretTokens } from '#application/identity/secret-tokens';
import { Implements } from '#application/wiring/implements';
import { sql, type Sql } from '../database/sql.js';
import { OfferTable } from '../offers/offer-table.js';
import { Tables } from '../tables/tables.js';
import { Store } from '../unit-of-work/store.js';

type AnimalRightsRow = Omit<AnimalRights, 'animalDeleted'> & { live: 1 | null };

@Injectable()
@Implements(RightsReadModel)
export class SqlRightsReadModel implements RightsReadModel {
  constructor(
    private readonly store: Store,
    private readonly tables: Tables,
    private readonly tokens: SecretTokens,
  ) {}

  async userExists(userId: string): Promise<boolean> {
    const rows = await this.store.unconfined.all(sql`SELECT id FROM users WHERE id = ${userId}`);
    return rows.length > 0;
  }

  onAccount(userId: string, accountId: string): Promise<AccountRights | null> {
    return this.onAccountWithId(userId, sql`${accountId}`);
  }

  onOffer(userId: string, kind: string, id: string): Promise<AccountRights | null> {
    const accountId = sql`(SELECT accountId FROM ${this.offers(kind)} WHERE id = ${id})`;
    return this.onAccountWithId(userId, accountId);
  }

  async onOfferToken(userId: string, kind: string, token: string): Promise<PresentedOffer | null> {
    const [presented] = await this.store.unconfined.all<PresentedOffer>(
      sql`SELECT offer.accountId, accounts.timeZone, offer.email AS offeredTo,
                 (SELECT email FROM users WHERE id = ${userId}) AS presentedBy
          FROM ${this.offers(kind)} offer JOIN accounts ON accounts.id = offer.accountId
          WHERE offer.tokenHash = ${this.tokens.hashOf(token)}`,
    );
    return presented ?? null;
  }

  onAnimal(userId: string, animalId: string): Promise<AnimalRights | null> {
    return this.onAnimalWithId(userId, sql`${animalId}`);
  }

  onRecord(userId: string, resource: string, id: string): Promise<AnimalRights | null> {
    const table = this.tables.holding(resource);
    return this.onAnimalWithId(userId, sql`(SELECT animalId FROM ${table.sql} WHERE id = ${id})`);
  }

  private offers(kind: string): Sql {
    const table = this.tables.all.find((one) => one instanceof OfferTable && one.kind === kind);
    if (!table) throw new Error(`No table holds offers of the kind "${kind}".`);
    return table.sql;
  }

  private async onAccountWithId(userId: string, accountId: Sql): Promise<AccountRights | null> {
    const [rights] = await this.store.unconfined.all<AccountRights>(
      sql`SELECT members.accountId, accounts.timeZone, members.role
          FROM members JOIN accounts ON accounts.id = members.accountId
          WHERE members.accountId = ${accountId} AND members.userId = ${userId}`,
    );
    return rights ?? null;
  }

  private async onAnimalWithId(userId: string, id: Sql): Promise<AnimalRights | null> {
    const [row] = await this.store.unconfined.all<AnimalRightsRow>(
      sql`SELECT animals.id AS animalId, animals.accountId, animals.live, accounts.timeZone, members.role
          FROM animals
          JOIN accounts ON accounts.id = animals.accountId
          JOIN members ON members.accountId = animals.accountId AND members.userId = ${userId}
          WHERE animals.id = ${id}`,
    );
    if (!row) return null;
    const { accountId, animalId, timeZone, role, live } = row;
    return { accountId, animalId, timeZone, role, animalDeleted: live === null };
  }
}

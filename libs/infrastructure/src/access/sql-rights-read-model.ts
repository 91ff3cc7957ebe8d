import { Injectable } from '@nestjs/common';
import {
  RightsReadModel,
  type AccountRights,
  type AnimalRights,
  type PresentedOffer,
} from '#application/access/rights-read-model';
import { Clock } from '#application/context/clock';
import { SecretTokens } from '#application/identity/secret-tokens';
import { Implements } from '#application/wiring/implements';
import type { MemberRole, ShareRole } from '#domain/access/role';
import { roleAt, type ShareTerms } from '#domain/sharing/share';
import { raw, sql, type Sql } from '../database/sql.js';
import { OfferTable } from '../offers/offer-table.js';
import { Store } from '../tables/store.js';
import type { Table } from '../tables/table.js';
import { Tables } from '../tables/tables.js';
import { optionalInstant } from '../tables/usual-columns.js';

/** One for each share of the animal that the user holds, or a single one if they hold none. */
interface AnimalRightsRow extends Omit<AnimalRights, 'animalDeleted' | 'role'> {
  live: 1 | null;
  memberRole: MemberRole | null;
  shareRole: ShareRole | null;
  startsAt: string | null;
  endsAt: string | null;
}

function shareIn({ shareRole: role, startsAt, endsAt }: AnimalRightsRow): ShareTerms[] {
  return role
    ? [{ role, startsAt: optionalInstant.decode(startsAt), endsAt: optionalInstant.decode(endsAt) }]
    : [];
}

@Injectable()
@Implements(RightsReadModel)
export class SqlRightsReadModel implements RightsReadModel {
  constructor(
    private readonly store: Store,
    private readonly tables: Tables,
    private readonly tokens: SecretTokens,
    private readonly clock: Clock,
  ) {}

  async userExists(userId: string): Promise<boolean> {
    const rows = await this.store.unconfined.all(sql`SELECT id FROM users WHERE id = ${userId}`);
    return rows.length > 0;
  }

  onAccount(userId: string, accountId: string): Promise<AccountRights | null> {
    return this.onAccountWithId(userId, sql`${accountId}`);
  }

  onOffer(userId: string, kind: string, id: string): Promise<AccountRights | null> {
    const accountId = sql`(SELECT accountId FROM ${this.offers(kind).sql} WHERE id = ${id})`;
    return this.onAccountWithId(userId, accountId);
  }

  onImport(userId: string, id: string): Promise<AccountRights | null> {
    return this.onAccountWithId(userId, sql`(SELECT accountId FROM imports WHERE id = ${id})`);
  }

  async onOfferToken(userId: string, kind: string, token: string): Promise<PresentedOffer | null> {
    const offers = this.offers(kind);
    const animalId = raw(offers.spec.reach.animal ?? 'NULL');
    const [presented] = await this.store.unconfined.all<PresentedOffer>(
      sql`SELECT offer.accountId, ${animalId} AS animalId, accounts.timeZone, offer.email AS offeredTo,
                 (SELECT email FROM users WHERE id = ${userId}) AS presentedBy
          FROM ${offers.sql} offer JOIN accounts ON accounts.id = offer.accountId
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

  private offers(kind: string): Table {
    const table = this.tables.all.find((one) => one instanceof OfferTable && one.kind === kind);
    if (!table) throw new Error(`No table holds offers of the kind "${kind}".`);
    return table;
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
    const rows = await this.store.unconfined.all<AnimalRightsRow>(
      sql`SELECT animals.id AS animalId, animals.accountId, animals.live, accounts.timeZone,
                 members.role AS memberRole, shares.role AS shareRole, shares.startsAt, shares.endsAt
          FROM animals
          JOIN accounts ON accounts.id = animals.accountId
          LEFT JOIN members ON members.accountId = animals.accountId AND members.userId = ${userId}
          LEFT JOIN shares ON shares.holderId = ${userId} AND shares.animalId = animals.id
            AND shares.accountId = animals.accountId AND animals.live = 1
          WHERE animals.id = ${id}`,
    );
    const [row] = rows;
    const role = row && roleAt(this.clock.now(), row.memberRole, rows.flatMap(shareIn));
    if (!role) return null;
    const { accountId, animalId, timeZone, live } = row;
    return { accountId, animalId, timeZone, role, animalDeleted: live === null };
  }
}

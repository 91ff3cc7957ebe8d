import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import type { Page, PageFields } from '#application/paging/page';
import type { SharedAnimalDto } from '#application/sharing/share-dto';
import { SharedAnimalReadModel } from '#application/sharing/shared-animal-read-model';
import { Implements } from '#application/wiring/implements';
import { strongest, type Role } from '#domain/access/role';
import { TimeZone } from '#domain/time/time-zone';
import { animalProjection } from '../animals/animal-projection.js';
import { animalsTable } from '../animals/animals-table.js';
import type { Row } from '../database/database.js';
import { raw, sql } from '../database/sql.js';
import { usersTable } from '../identity/identity-tables.js';
import { Keyset } from '../projections/keyset.js';
import { Projection } from '../projections/projection.js';
import { Store } from '../tables/store.js';
import { openShares } from './open-shares.js';

const BY_NAME = new Keyset(animalsTable, ['nameKey', 'id']);

function roleOf({ memberRole, roles }: Row): Role {
  return strongest([memberRole, ...String(roles).split(',')] as (Role | null)[]) ?? 'viewer';
}

@Injectable()
@Implements(SharedAnimalReadModel)
export class SqlSharedAnimalReadModel implements SharedAnimalReadModel {
  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
  ) {}

  list(userId: string, page: PageFields): Promise<Page<SharedAnimalDto>> {
    const now = this.clock.now();
    const animal = animalProjection({
      role: roleOf,
      today: (row) => TimeZone.restore(row.timeZone as string).dateAt(now),
    });
    // It starts from the user's row, which is what the scope confines.
    const shared = new Projection<SharedAnimalDto>(this.store, {
      table: usersTable,
      columns: sql`${animal.columns}, shared.roles, shared.sharedUntil, accounts.timeZone,
                   members.role AS memberRole`,
      joins: sql`JOIN (${openShares(userId, now)}) shared ON users.id = ${userId}
                 JOIN animals ON animals.id = shared.animalId AND animals.accountId = shared.accountId
                 JOIN accounts ON accounts.id = animals.accountId
                 LEFT JOIN members ON members.accountId = accounts.id AND members.userId = users.id
                 ${animal.joins ?? raw('')}`,
      toDto: (row) =>
        Object.assign(animal.toDto(row), {
          sharedUntil: row.sharedUntil as string | null,
          timeZone: row.timeZone as string,
        }),
    });
    return shared.page([sql`animals.live = 1`], BY_NAME, page);
  }
}

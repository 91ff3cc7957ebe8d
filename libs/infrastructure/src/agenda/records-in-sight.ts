import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import { accountsTable } from '../accounts/account-tables.js';
import type { Row } from '../database/database.js';
import { allOf, raw, sql, type Sql } from '../database/sql.js';
import { openShares } from '../sharing/open-shares.js';
import { Store, type Selection } from '../tables/store.js';
import type { Table } from '../tables/table.js';

/**
 * Reads one kind of record across the living animals that the scope sees. A user's reach over
 * accounts is more than a table's `reach` can say, so this is the one place that says it.
 */
@Injectable()
export class RecordsInSight {
  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
  ) {}

  /** The statement may also name `animals`, `accounts` and `grants`. */
  select<R = Row>(
    table: Table,
    { columns, joins = raw(''), where = [] }: Pick<Selection, 'columns' | 'joins' | 'where'>,
  ): Promise<R[]> {
    return this.store.unconfined.all<R>(
      sql`SELECT ${columns} FROM (${this.grants()}) grants
          JOIN accounts ON accounts.id = grants.accountId
          JOIN ${table.sql} ON ${table.at('accountId')} = grants.accountId
            AND (grants.animalId IS NULL OR grants.animalId = ${table.at('animalId')})
          JOIN animals ON animals.id = ${table.at('animalId')}
          ${joins}
          WHERE ${allOf([sql`animals.status = 'living'`, ...where])}`,
    );
  }

  /** A row for each account that is seen whole, or for one animal of it. They must not overlap. */
  private grants(): Sql {
    const { scope } = this.store;
    const whole = sql`NULL AS animalId, NULL AS sharedFrom, NULL AS sharedUntil`;
    if (scope.kind !== 'user') {
      return sql`SELECT id AS accountId, ${whole} FROM accounts WHERE ${accountsTable.confinedTo(scope)}`;
    }
    return sql`SELECT accountId, ${whole} FROM members WHERE userId = ${scope.userId}
               UNION ALL
               SELECT accountId, animalId, sharedFrom, sharedUntil
               FROM (${openShares(scope.userId, this.clock.now())}) shared
               WHERE accountId NOT IN (SELECT accountId FROM members WHERE userId = ${scope.userId})`;
  }
}

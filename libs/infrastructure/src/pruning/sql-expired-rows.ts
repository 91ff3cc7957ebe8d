import { Injectable } from '@nestjs/common';
import { ExpiredRows } from '#application/pruning/expired-rows';
import { Implements } from '#application/wiring/implements';
import { Database } from '../database/database.js';
import { raw, sql } from '../database/sql.js';
import { Store } from '../tables/store.js';
import type { Expiry, Table } from '../tables/table.js';
import { Tables } from '../tables/tables.js';

const BATCH_SIZE = 500;

/** Prunes every table that declares an `expiry`. Each batch commits alone, to keep locks short. */
@Injectable()
@Implements(ExpiredRows)
export class SqlExpiredRows implements ExpiredRows {
  constructor(
    private readonly tables: Tables,
    private readonly store: Store,
    private readonly database: Database,
  ) {}

  async deleteSome(now: Date): Promise<number> {
    let deleted = 0;
    for (const table of this.tables.all) {
      if (table.spec.expiry) deleted += await this.deleteFrom(table, table.spec.expiry, now);
    }
    return deleted;
  }

  private deleteFrom(table: Table, expiry: Expiry, now: Date): Promise<number> {
    const column = table.at(expiry.column);
    const until = new Date(now.getTime() - (expiry.keptForMs ?? 0)).toISOString();
    // SQLite takes this LIMIT only as better-sqlite3 builds it.
    return this.database.transaction((writer) =>
      writer.run(sql`DELETE FROM ${table.sql} WHERE ${column} <= ${until}
        AND ${table.confinedTo(this.store.scope)} LIMIT ${raw(String(BATCH_SIZE))}`),
    );
  }
}

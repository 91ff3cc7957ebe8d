import { Injectable } from '@nestjs/common';
import { accountsTable } from '../accounts/account-tables.js';
import type { Writer } from '../database/database.js';
import { sql } from '../database/sql.js';
import { holdRow } from '../tables/hold-row.js';
import type { Table } from '../tables/table.js';
import { Tables } from '../tables/tables.js';
import type { Write } from '../transactions/session.js';
import { Sweeper } from './sweeper.js';

function isIndexedBy({ uniqueKeys, spec }: Table, column: string): boolean {
  const keys = [...uniqueKeys, ...Object.values(spec.indexes ?? {})];
  return keys.some(([first]) => first === column);
}

/** Erases an account from every table of the model, by what each table declares. */
@Injectable()
export class AccountEraser {
  constructor(
    private readonly tables: Tables,
    private readonly sweeper: Sweeper,
  ) {}

  readonly erase: Write<string> = async ({ writer }, accountIds) => {
    for (const id of accountIds) {
      await holdRow(accountsTable, writer, { id });
      await this.emptyAheadOfCascade(writer, id);
      await writer.run(sql`DELETE FROM accounts WHERE id = ${id}`);

      // Last, because by now a racing write has either committed or has nothing left to write to.
      for (const table of this.tables.all) {
        const where = table.spec.erasure?.withAccount?.(id);
        if (where) await this.sweeper.sweep(writer, table, where);
      }
    }
    writer.purgeOnCommit?.();
  };

  /** The cascade alone would do it, but as one statement that a large account would time out. */
  private async emptyAheadOfCascade(writer: Writer, id: string): Promise<void> {
    for (const table of this.sweeper.descendantsOf(accountsTable)) {
      const { account } = table.spec.reach;
      if (account === undefined || !isIndexedBy(table, account)) continue;
      await this.sweeper.sweep(writer, table, sql`${table.at(account)} = ${id}`);
    }
  }
}

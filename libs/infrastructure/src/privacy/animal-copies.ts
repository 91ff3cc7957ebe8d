import { Injectable } from '@nestjs/common';
import type { Writer } from '../database/database.js';
import { sql, type Sql } from '../database/sql.js';
import type { Table } from '../tables/table.js';
import { Tables } from '../tables/tables.js';
import type { Write } from '../transactions/session.js';

interface Move {
  readonly animalId: string;
  readonly from: string;
  readonly to: string;
}

/** What is kept about an animal outside its records must be erased with the account that has it. */
@Injectable()
export class AnimalCopies {
  constructor(private readonly tables: Tables) {}

  readonly move: Write<Move> = async ({ writer }, moves) => {
    for (const { animalId, from, to } of moves) {
      for (const table of this.tables.all) {
        const copies = table.spec.erasure?.copiesAnimal?.(animalId);
        if (copies) await refile(writer, table, sql`accountId = ${from} AND ${copies}`, to);
      }
    }
  };
}

/** By key, because an update that searched would wait for the lock of each row that it passed. */
async function refile(writer: Writer, table: Table, where: Sql, accountId: string): Promise<void> {
  const key = table.listOf(table.primaryKey);
  for (const row of await writer.all(sql`SELECT ${key} FROM ${table.sql} WHERE ${where}`)) {
    await writer.run(
      sql`UPDATE ${table.sql} SET accountId = ${accountId} WHERE ${table.sameAs(row)}`,
    );
  }
}

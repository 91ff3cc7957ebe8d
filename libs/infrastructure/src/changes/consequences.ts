import { Injectable } from '@nestjs/common';
import type { Writer } from '../database/database.js';
import { allOf, isAmong, sql, type Sql } from '../database/sql.js';
import { Tables } from '../tables/tables.js';
import { changesTable, isHistory, type Change, type NewChange } from './change-tables.js';

type Address = Pick<Change, 'type' | 'resourceId'>;

/** An entry with no fields: the feed shows it, and history does not. */
function echo(cause: Change, action: Change['action'], { type, resourceId }: Address): Change {
  return { ...cause, type, resourceId, action, fields: {} };
}

function distinct(addresses: readonly Address[]): Address[] {
  return [...new Map(addresses.map((one) => [`${one.type} ${one.resourceId}`, one])).values()];
}

export function reachesOtherRows({ movedFrom, series, fields }: NewChange): boolean {
  return movedFrom !== undefined || series !== undefined || 'deletedAt' in fields;
}

/** A change can alter what other resources show. They get entries too, so clients need no rules. */
@Injectable()
export class Consequences {
  constructor(private readonly tables: Tables) {}

  async addTo(made: readonly NewChange[], writer: Writer): Promise<Change[]> {
    const changes: Change[][] = [];
    for (const change of made) {
      changes.push(reachesOtherRows(change) ? await this.spread(change, writer) : [change]);
    }
    return [...changes.flat(), ...this.animalsShowing(made)];
  }

  private animalsShowing(made: readonly Change[]): Change[] {
    const told = new Set(made.filter(({ type }) => type === 'animal').map((one) => one.animalId));
    return made.flatMap((change) => {
      const { type, animalId } = change;
      if (!animalId || told.has(animalId) || !this.tables.holding(type).showsInAnimal) return [];
      told.add(animalId);
      return echo(change, 'updated', { type: 'animal', resourceId: animalId });
    });
  }

  private async spread(change: NewChange, writer: Writer): Promise<Change[]> {
    const { type, resourceId, action, movedFrom, series } = change;
    if (movedFrom !== undefined) return this.moved(change, movedFrom, writer);
    if (series) {
      const siblings = [isAmong(series.column, series.values), sql`id <> ${resourceId}`];
      const others = await this.recordsOf(change, type, writer, siblings);
      return [change, ...others.map((other) => echo(change, 'updated', other))];
    }
    // An animal was deleted or restored, and its records go and come back with it.
    const records = await this.allRecordsOf(change, writer);
    return [change, ...records.map((record) => echo(change, action, record))];
  }

  /**
   * The animal's history is numbered anew in the account that takes it, where it also serves as the
   * feed's news of the animal. The other account keeps one bare entry for each thing that has gone.
   */
  private async moved(change: Change, from: string, writer: Writer): Promise<Change[]> {
    const logged = sql`FROM changes WHERE animalId = ${change.animalId} AND accountId = ${from}`;
    const rows = await writer.all(sql`SELECT * ${logged} ORDER BY sequence`);
    await writer.run(sql`DELETE ${logged}`);
    const past = rows.map((row) => changesTable.decode(row));

    // With what was deleted before: a client that is behind has just lost the entry that said so.
    const gone = distinct([change, ...past]);
    // Who took the animal is no member there, so is not named.
    const departure = { ...change, accountId: from, userId: null };
    return [
      ...gone.map((one) => echo(departure, 'deleted', one)),
      ...past.filter(isHistory).map((entry) => ({ ...entry, accountId: change.accountId })),
      change,
    ];
  }

  private async allRecordsOf(change: Change, writer: Writer): Promise<Address[]> {
    const records: Address[][] = [];
    for (const [type, table] of this.tables.byResource) {
      if (type === 'animal' || table.spec.reach.animal === undefined) continue;
      records.push(await this.recordsOf(change, type, writer));
    }
    return records.flat();
  }

  private async recordsOf(
    { accountId, animalId }: Change,
    type: string,
    writer: Writer,
    where: readonly Sql[] = [],
  ): Promise<Address[]> {
    const rows = await writer.all<{ id: string }>(
      sql`SELECT id FROM ${this.tables.holding(type).sql}
          WHERE accountId = ${accountId} AND animalId = ${animalId} AND ${allOf(where)}`,
    );
    return rows.map(({ id }) => ({ type, resourceId: id }));
  }
}

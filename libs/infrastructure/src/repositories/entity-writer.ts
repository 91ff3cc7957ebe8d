import { destinationOf, type Scope } from '#application/context/scope';
import { WriteConflict } from '#application/transactions/transaction-errors';
import type { Entity, Identified } from '#domain/kernel/entity';
import { changeOf } from '../changes/change-of.js';
import type { Row } from '../database/database.js';
import { joined, quoted, raw, sql, type Sql } from '../database/sql.js';
import type { EntityTable } from '../tables/entity-table.js';
import { insertRows } from '../tables/insert-rows.js';
import { writeTo } from '../tables/write-to.js';
import type { Saving, Write } from '../transactions/session.js';
import { noteStoredRow, storedRowOf } from './stored-rows.js';

export interface Staged<State extends Identified> {
  readonly entity: Entity<State>;
  readonly scope: Scope;
}

/** Writes entities to their table, checks their versions, and collects their changes and events. */
export class EntityWriter<State extends Identified> {
  constructor(private readonly table: EntityTable<State>) {}

  readonly insert: Write<Staged<State>> = async (saving, staged) => {
    const stamp = { version: 1, createdAt: saving.at, updatedAt: saving.at };
    const rows = staged.map(({ entity, scope }) => {
      const row = this.table.rowOf(entity.snapshot(), stamp);
      this.table.assertWithin(scope, row);
      entity.markSaved(stamp);
      this.note(saving, entity, null, row);
      return row;
    });
    await insertRows(this.table, saving.writer, rows);
  };

  readonly update: Write<Staged<State>> = async (saving, staged) => {
    for (const { entity, scope } of staged) {
      const before = storedRowOf(entity);
      const state = entity.snapshot();
      const stamp = {
        version: state.version + 1,
        createdAt: state.createdAt,
        updatedAt: saving.at,
      };
      const after = this.table.rowOf(state, stamp);
      if (this.table.stateColumns.every(([name]) => after[name] === before[name])) {
        saving.events.push(...entity.pullEvents());
        continue;
      }

      if (after.accountId !== before.accountId)
        this.table.assertWithin(destinationOf(scope), after);
      const assignments = Object.entries(after)
        .filter(([name, value]) => value !== before[name])
        .map(([name, value]) => sql`${raw(quoted(name))} = ${value}`);
      const statement = sql`UPDATE ${this.table.sql} SET ${joined(assignments, ', ')}`;
      await this.writeIfUnchanged(saving, statement, before, scope);
      entity.markSaved(stamp);
      this.note(saving, entity, before, after);
    }
  };

  readonly delete: Write<Staged<State>> = async (saving, staged) => {
    for (const { entity, scope } of staged) {
      const before = storedRowOf(entity);
      await this.writeIfUnchanged(saving, sql`DELETE FROM ${this.table.sql}`, before, scope);
      this.note(saving, entity, before, null);
    }
  };

  private async writeIfUnchanged(
    saving: Saving,
    write: Sql,
    row: Row,
    scope: Scope,
  ): Promise<void> {
    const { table } = this;
    const asRead = table.sameAs(row, [...table.primaryKey, 'version']);
    const statement = sql`${write} WHERE ${asRead} AND ${table.confinedTo(scope)}`;
    if ((await writeTo(table, saving.writer, statement)) === 0) {
      throw new WriteConflict(`A row of ${table.name} has changed since it was read.`);
    }
  }

  private note(saving: Saving, entity: Entity<State>, before: Row | null, after: Row | null): void {
    if (after) noteStoredRow(entity, after);
    const change = changeOf(this.table, before, after, saving);
    if (change) saving.changes.push(change);
    saving.events.push(...entity.pullEvents());
  }
}

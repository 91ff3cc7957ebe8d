import type { Identified, Stamp } from '#domain/kernel/entity';
import type { Row } from '../database/database.js';
import type { EntityTable } from '../tables/entity-table.js';

/** The row that each entity was last read from or written as. */
const storedRows = new WeakMap<object, Row>();

export function noteStoredRow(entity: object, row: Row): void {
  storedRows.set(entity, row);
}

export function storedRowOf(entity: object): Row {
  const row = storedRows.get(entity);
  if (!row) throw new Error(`This ${entity.constructor.name} was never stored.`);
  return row;
}

/** The entity that a row holds. Pass `state` for one that has parts in other tables. */
export function entityOf<State extends Identified, E extends object>(
  type: new (state: State, stamp: Stamp) => E,
  table: EntityTable<State>,
  row: Row,
  state = table.stateOf(row),
  stamp = table.stampOf(row),
): E {
  const entity = new type(state, stamp);
  noteStoredRow(entity, row);
  return entity;
}

import type { Row } from '../database/database.js';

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

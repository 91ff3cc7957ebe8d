import type { RecordState } from '#domain/records/record-state';
import * as column from '../tables/column.js';
import { EntityTable, type EntityTableSpec } from '../tables/entity-table.js';
import type { Columns } from '../tables/table.js';

export interface RecordTableSpec<State> extends Omit<EntityTableSpec<State>, 'columns' | 'reach'> {
  readonly columns: Columns<Omit<State, keyof RecordState>>;
}

/**
 * A table of one kind of an animal's records. Its key to the animal includes the account, so the
 * database refuses a record whose animal has just moved, and moves the records with the animal.
 */
export function recordTable<State extends RecordState>(
  spec: RecordTableSpec<State>,
): EntityTable<State> {
  const keys: Columns<RecordState> = { id: column.id, accountId: column.id, animalId: column.id };
  return new EntityTable<State>({
    ...spec,
    columns: { ...keys, ...spec.columns } as Columns<State>,
    foreignKeys: {
      animal: {
        columns: ['accountId', 'animalId'],
        table: 'animals',
        references: ['accountId', 'id'],
      },
      ...spec.foreignKeys,
    },
    reach: { account: 'accountId', animal: 'animalId' },
  });
}

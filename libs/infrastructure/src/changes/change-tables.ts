import * as column from '../tables/column.js';
import { Table } from '../tables/table.js';

export type ChangeAction = 'created' | 'updated' | 'deleted';

/** Each field that changed, as `[from, to]`. */
export type FieldChanges = Readonly<Record<string, readonly [unknown, unknown]>>;

export interface Change {
  accountId: string;
  type: string;
  resourceId: string;
  animalId: string | null;
  action: ChangeAction;
  at: Date;
  userId: string | null;
  fields: FieldChanges;
}

export const changesTable = new Table<Change & { sequence: number }>({
  name: 'changes',
  columns: {
    accountId: column.id,
    sequence: column.bigint,
    type: column.string(32),
    resourceId: column.id,
    animalId: column.nullable(column.id),
    action: column.string<ChangeAction>(16),
    at: column.instant,
    userId: column.nullable(column.id),
    fields: column.json<FieldChanges>(),
  },
  primaryKey: ['accountId', 'sequence'],
  indexes: { by_animal: ['animalId', 'sequence'] },
  reach: { account: 'accountId', animal: 'animalId' },
});

/** Apart from `accounts`, whose row every foreign key locks: counting there would deadlock. */
export const accountSequencesTable = new Table<{ id: string; value: number }>({
  name: 'account_sequences',
  columns: { id: column.id, value: column.bigint },
  reach: { account: 'id' },
});

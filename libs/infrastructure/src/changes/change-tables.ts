import type { ChangeAction } from '#application/changes/change-dto';
import { sql, type Sql, type SqlValue } from '../database/sql.js';
import * as column from '../tables/column.js';
import { Table } from '../tables/table.js';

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

/** A change on its way to the log, with what is needed to work out its consequences. */
export interface NewChange extends Change {
  /** The account that an animal has left. */
  movedFrom?: string;
  /** The series that a record was in, and is in now. */
  series?: { column: Sql; values: SqlValue[] };
}

/** An entry with no fields only tells the feed's clients to look again. */
export const isHistory = ({ fields }: Change): boolean => Object.keys(fields).length > 0;
export const IS_HISTORY = sql`changes.fields <> '{}'`;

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
  indexes: { by_animal: ['animalId', 'sequence'], by_user: ['userId', 'accountId', 'sequence'] },
  erasure: { withAccount: (id) => sql`accountId = ${id}` },
  reach: { account: 'accountId', animal: 'animalId', user: 'userId' },
});

/** Apart from `accounts`, whose row every foreign key locks: counting there would deadlock. */
export const accountSequencesTable = new Table<{ id: string; value: number }>({
  name: 'account_sequences',
  columns: { id: column.id, value: column.bigint },
  erasure: { withAccount: (id) => sql`id = ${id}` },
  reach: { account: 'id' },
});

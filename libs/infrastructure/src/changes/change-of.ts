import type { ChangeAction } from '#application/changes/change-dto';
import type { Row } from '../database/database.js';
import type { EntityTable } from '../tables/entity-table.js';
import type { Change, FieldChanges, NewChange } from './change-tables.js';

const KEYS = new Set(['id', 'accountId', 'animalId']);

function actionOf(before: Row | null, after: Row | null): ChangeAction {
  // To a client, a soft delete is a delete and a restore is a create.
  if (!after || after.deletedAt) return 'deleted';
  return !before || before.deletedAt ? 'created' : 'updated';
}

function fieldsChanged(table: EntityTable, before: Row | null, after: Row | null): FieldChanges {
  const fields: Record<string, [unknown, unknown]> = {};
  for (const [name, column] of table.stateColumns) {
    const [from, to] = [before?.[name] ?? null, after?.[name] ?? null];
    // A key is news only when it changes, as an animal's account does in a transfer.
    if (from === to || (KEYS.has(name) && !(before && after))) continue;
    fields[name] = [
      from === null ? null : column.decode(from),
      to === null ? null : column.decode(to),
    ];
  }
  return fields;
}

/** The change log's entry for one row, or null if its table is not logged. */
export function changeOf(
  table: EntityTable,
  before: Row | null,
  after: Row | null,
  { at, userId }: Pick<Change, 'at' | 'userId'>,
): NewChange | null {
  const row = after ?? before;
  const { account, animal } = table.spec.reach;
  if (!row || table.resource === undefined || account === undefined) return null;
  const { series } = table;
  return {
    accountId: row[account] as string,
    type: table.resource,
    resourceId: row.id as string,
    animalId: animal === undefined ? null : (row[animal] as string),
    action: actionOf(before, after),
    at,
    userId,
    fields: fieldsChanged(table, before, after),
    ...(before && before[account] !== row[account] && { movedFrom: before[account] as string }),
    ...(series !== undefined && {
      series: {
        column: table.at(series),
        values: [before, after].map((one) => one?.[series] ?? null),
      },
    }),
  };
}

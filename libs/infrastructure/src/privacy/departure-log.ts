import { NAMELESS_ACCOUNT } from '#domain/privacy/erasure';
import { changeOf } from '../changes/change-of.js';
import { changesTable, type FieldChanges } from '../changes/change-tables.js';
import { sql } from '../database/sql.js';
import { EntityTable } from '../tables/entity-table.js';
import type { ErasedUser, Table } from '../tables/table.js';
import type { Saving } from '../transactions/session.js';

// What erasing a user does to the change logs of the accounts that stay.

/** An account's first entry, whose user is its founder. */
export const OPENS_ACCOUNT = sql`changes.sequence = 1`;

/** A resource that showed the user's name no longer does, so a client has to fetch it again. */
export async function announceNameless(
  saving: Saving,
  table: Table,
  { id }: ErasedUser,
): Promise<void> {
  const column = table.spec.erasure?.showsUser;
  if (column === undefined || !(table instanceof EntityTable)) return;

  const rows = await saving.writer.all(
    sql`SELECT id, accountId, animalId FROM ${table.sql} WHERE ${table.at(column)} = ${id}`,
  );
  for (const row of rows) {
    const change = changeOf(table as EntityTable, row, row, saving);
    if (change) saving.changes.push(change);
  }
}

/** Also where they were a carer, or had left: its history named them, and may be in a cache. */
export async function announceDeparture(saving: Saving, { id }: ErasedUser): Promise<void> {
  const { writer, changes, at, userId } = saving;
  const told = new Set(changes.filter((one) => one.resourceId === id).map((one) => one.accountId));
  const accounts = await writer.all<{ accountId: string }>(
    sql`SELECT DISTINCT accountId FROM changes WHERE userId = ${id}`,
  );
  const gone = { type: 'member', resourceId: id, animalId: null, action: 'deleted' } as const;
  for (const { accountId } of accounts) {
    if (!told.has(accountId)) changes.push({ ...gone, accountId, at, userId, fields: {} });
  }
}

function without(name: string, fields: FieldChanges): FieldChanges {
  if (!fields.name) return fields;
  const [from, to] = fields.name.map((value) => (value === name ? NAMELESS_ACCOUNT : value));
  return { ...fields, name: [from, to] };
}

/** A personal account starts with its founder's name, which its log would otherwise keep. */
export async function strikeName(
  { writer, changes }: Saving,
  { id, name }: ErasedUser,
): Promise<void> {
  const rows = await writer.all(
    sql`SELECT * FROM changes WHERE type = 'account'
        AND accountId IN (SELECT accountId FROM changes WHERE userId = ${id} AND ${OPENS_ACCOUNT})`,
  );
  for (const { accountId, sequence, fields } of rows.map((row) => changesTable.decode(row))) {
    await writer.run(
      sql`UPDATE changes SET fields = ${JSON.stringify(without(name, fields))}
          WHERE accountId = ${accountId} AND sequence = ${sequence}`,
    );
  }
  for (const change of changes) {
    if (change.type === 'account') change.fields = without(name, change.fields);
  }
}

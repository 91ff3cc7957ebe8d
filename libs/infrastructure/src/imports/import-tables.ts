import type { AnimalState } from '#domain/animals/animal';
import { MICROCHIP_MAX_LENGTH } from '#domain/animals/microchip';
import type { ImportPhase, ImportState, ImportStatus } from '#domain/imports/import';
import { SOURCE_MAX_LENGTH, type MissingOption } from '#domain/imports/import-options';
import type { ImportWarning } from '#domain/imports/sheet-row';
import { DAY_MS } from '#domain/time/durations';
import * as column from '../tables/column.js';
import { derived, EntityTable } from '../tables/entity-table.js';
import { keyTo, Table } from '../tables/table.js';
import { folded, optionalInstant, optionalName } from '../tables/usual-columns.js';

export const WARNING_VALUE_MAX_LENGTH = 200;

const sourceKey = column.string(110);
const reach = { account: 'accountId' };
const ofAccount = { account: keyTo('accounts', 'accountId') };
const ofImport = { import: keyTo('imports', 'importId') };

interface OfImport {
  importId: string;
  accountId: string;
}
const importKeys = { importId: column.id, accountId: column.id };

export const importsTable = new EntityTable<ImportState>({
  name: 'imports',
  columns: {
    id: column.id,
    accountId: column.id,
    userId: column.nullable(column.id),
    options: column.json(),
    uploadedOn: column.date,
    status: column.string<ImportStatus>(8),
    phase: column.string<ImportPhase>(16),
    error: column.nullable(column.text),
    missingOption: column.nullable(column.string<MissingOption>(16)),
    rowsTotal: column.nullable(column.integer),
    columns: column.json(),
    ignoredColumns: column.json(),
    rowsDone: column.integer,
    animalsCreated: column.integer,
    animalsUpdated: column.integer,
    weightsCreated: column.integer,
    rowsSkipped: column.integer,
    warningCount: column.integer,
    turn: column.integer,
    stalls: column.integer,
    startedAt: optionalInstant,
    leasedUntil: optionalInstant,
  },
  derived: {
    running: derived(column.nullable(column.integer), ({ status }) =>
      status === 'running' ? 1 : null,
    ),
    // Its end is the last write to an import.
    endedAt: derived(optionalInstant, ({ status }, { updatedAt }) =>
      status === 'done' || status === 'failed' ? updatedAt : null,
    ),
  },
  indexes: { by_status: ['status', 'id'], by_expiry: ['endedAt'] },
  // Nulls never clash, so this lets one import run in an account at a time.
  uniques: { one_running: { columns: ['accountId', 'running'] } },
  foreignKeys: ofAccount,
  // Its warnings quote cells, and go with it. Links belong to the account, and stay.
  expiry: { column: 'endedAt', keptForMs: 30 * DAY_MS },
  reach,
});

export const importUploadsTable = new Table<OfImport & { part: number; bytes: Uint8Array }>({
  name: 'import_uploads',
  columns: { ...importKeys, part: column.integer, bytes: column.blob },
  primaryKey: ['importId', 'part'],
  foreignKeys: ofImport,
  reach,
});

export const importWarningsTable = new Table<OfImport & ImportWarning & { position: number }>({
  name: 'import_warnings',
  columns: {
    ...importKeys,
    position: column.integer,
    row: column.integer,
    column: column.nullable(column.text),
    value: column.nullable(column.string(WARNING_VALUE_MAX_LENGTH)),
    message: column.text,
  },
  primaryKey: ['importId', 'position'],
  foreignKeys: ofImport,
  reach,
});

export interface LinkRow {
  accountId: string;
  source: string;
  sourceKey: string;
  animalId: string;
}

/**
 * What a source calls an animal. Unlike a record, a link stays behind when its animal moves to
 * another account, where it could clash with a link of that account's or match its files.
 */
export const importLinksTable = new Table<LinkRow>({
  name: 'import_links',
  columns: {
    accountId: column.id,
    source: column.string(SOURCE_MAX_LENGTH),
    sourceKey,
    animalId: column.id,
  },
  primaryKey: ['accountId', 'source', 'sourceKey'],
  // With fewer columns, SQLite would rather read all of the source's links by the primary key.
  indexes: { by_animal: ['animalId', 'accountId', 'source'] },
  foreignKeys: {
    ...ofAccount,
    animal: keyTo('animals', 'animalId'),
  },
  reach,
});

export interface DraftRow extends OfImport {
  draftId: string;
  sourceKey: string | null;
  microchip: string | null;
  reference: string | null;
  nameKey: string;
  draft: { state: AnimalState; keys: readonly string[]; isNew: boolean };
}

/** The animals that a rehearsal would have stored. They are kept here so that memory stays flat. */
export const importDraftsTable = new Table<DraftRow>({
  name: 'import_drafts',
  columns: {
    ...importKeys,
    draftId: column.id,
    sourceKey: column.nullable(sourceKey),
    microchip: column.nullable(column.string(MICROCHIP_MAX_LENGTH)),
    reference: optionalName,
    nameKey: folded,
    draft: column.json(),
  },
  primaryKey: ['importId', 'draftId'],
  indexes: {
    by_key: ['importId', 'sourceKey'],
    by_microchip: ['importId', 'microchip'],
    by_reference: ['importId', 'reference'],
    by_name: ['importId', 'nameKey'],
  },
  foreignKeys: ofImport,
  reach,
});

import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Imports1797800005000 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    const { id, integer, json, nullable, string, text } = column;
    const account = { columns: ['accountId'], table: 'accounts', references: ['id'] };
    const ofImport = { import: { columns: ['importId'], table: 'imports', references: ['id'] } };

    await schema.createTable('imports', {
      columns: {
        id,
        accountId: id,
        userId: nullable(id),
        options: json,
        uploadedOn: column.date,
        status: string(8),
        phase: string(16),
        error: nullable(text),
        rowsTotal: nullable(integer),
        columns: json,
        ignoredColumns: json,
        rowsDone: integer,
        animalsCreated: integer,
        animalsUpdated: integer,
        weightsCreated: integer,
        rowsSkipped: integer,
        warningCount: integer,
        turn: integer,
        stalls: integer,
        startedAt: nullable(column.instant),
        leasedUntil: nullable(column.instant),
        running: nullable(integer),
        endedAt: nullable(column.instant),
        ...column.stamp,
      },
      indexes: { by_status: ['status', 'id'], by_expiry: ['endedAt'] },
      uniques: { one_running: ['accountId', 'running'] },
      foreignKeys: { account },
    });

    await schema.createTable('import_uploads', {
      columns: { importId: id, accountId: id, part: integer, bytes: column.blob },
      primaryKey: ['importId', 'part'],
      foreignKeys: ofImport,
    });

    await schema.createTable('import_warnings', {
      columns: {
        importId: id,
        accountId: id,
        position: integer,
        row: integer,
        column: nullable(text),
        value: nullable(string(200)),
        message: text,
      },
      primaryKey: ['importId', 'position'],
      foreignKeys: ofImport,
    });

    await schema.createTable('import_links', {
      columns: { accountId: id, source: string(50), sourceKey: string(110), animalId: id },
      primaryKey: ['accountId', 'source', 'sourceKey'],
      indexes: { by_animal: ['animalId', 'accountId', 'source'] },
      foreignKeys: {
        account,
        animal: { columns: ['animalId'], table: 'animals', references: ['id'] },
      },
    });

    await schema.createTable('import_drafts', {
      columns: {
        importId: id,
        accountId: id,
        draftId: id,
        sourceKey: nullable(string(110)),
        microchip: nullable(string(15)),
        reference: nullable(string(100)),
        nameKey: string(150),
        draft: json,
      },
      primaryKey: ['importId', 'draftId'],
      indexes: {
        by_key: ['importId', 'sourceKey'],
        by_microchip: ['importId', 'microchip'],
        by_reference: ['importId', 'reference'],
        by_name: ['importId', 'nameKey'],
      },
      foreignKeys: ofImport,
    });
  }
}

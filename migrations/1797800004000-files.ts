import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class Files1797800004000 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    const file = { mediaType: column.string(32), size: column.integer };
    await schema.createRecordTable('photos', {
      columns: {
        ...file,
        width: column.integer,
        height: column.integer,
        sha256: column.string(64),
      },
      uniques: { of_animal: ['accountId', 'animalId'] },
    });
    await schema.createRecordTable('documents', {
      columns: { ...file, name: column.string(200) },
      indexes: { by_creation: ['accountId', 'animalId', 'createdAt', 'id'] },
    });

    for (const kind of ['photo', 'document']) {
      await schema.createTable(`${kind}_chunks`, {
        columns: {
          fileId: column.id,
          variant: column.string(8),
          position: column.integer,
          bytes: column.blob,
        },
        primaryKey: ['fileId', 'variant', 'position'],
        foreignKeys: { file: { columns: ['fileId'], table: `${kind}s`, references: ['id'] } },
      });
    }
  }
}

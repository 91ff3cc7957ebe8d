import * as column from './schema/columns.js';
import { Migration } from './schema/migration.js';
import type { Schema } from './schema/schema.js';

export class ImportMissingOption1797843133880 extends Migration {
  protected async change(schema: Schema): Promise<void> {
    await schema.addColumn('imports', 'missingOption', column.string(16));
  }
}

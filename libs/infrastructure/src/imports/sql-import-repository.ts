import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Import, type ImportState } from '#domain/imports/import';
import { MAX_WARNINGS_KEPT } from '#domain/imports/import-limits';
import { ImportRepository } from '#domain/imports/import-repository';
import type { ImportWarning } from '#domain/imports/sheet-row';
import { raw, sql } from '../database/sql.js';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import {
  importsTable,
  importUploadsTable,
  importWarningsTable,
  WARNING_VALUE_MAX_LENGTH,
} from './import-tables.js';
import { stageDelete, stageInsert } from './staged-rows.js';

/** Far below the smallest usual `max_allowed_packet`. */
const PART_BYTES = 512 * 1024;

@Injectable()
@Implements(ImportRepository)
export class SqlImportRepository
  extends SqlRepository<ImportState, Import>
  implements ImportRepository
{
  constructor(store: Store) {
    super(store, importsTable, Import);
  }

  async findDue(now: Date): Promise<Import | null> {
    const isDue = sql`imports.leasedUntil < ${now.toISOString()} OR NOT EXISTS (
      SELECT 1 FROM imports other WHERE other.accountId = imports.accountId AND other.running = 1)`;
    const where = [raw(`imports.status IN ('queued', 'running')`), isDue];
    const [run] = await this.findAll({ where, orderBy: raw('imports.id'), limit: 1 });
    return run ?? null;
  }

  addWarnings(
    { id: importId, accountId }: Import,
    after: number,
    warnings: readonly ImportWarning[],
  ): void {
    const rows = warnings.slice(0, Math.max(0, MAX_WARNINGS_KEPT - after)).map((warning, n) => {
      const value = warning.value?.slice(0, WARNING_VALUE_MAX_LENGTH).toWellFormed() ?? null;
      return { ...warning, value, importId, accountId, position: after + n };
    });
    stageInsert(this.store, importWarningsTable, rows);
  }

  dropWarnings({ id }: Import): void {
    stageDelete(this.store, importWarningsTable, [sql`importId = ${id}`]);
  }

  addUpload({ id: importId, accountId }: Import, file: Uint8Array): void {
    // A statement for each part, since one for all would be as large as the file.
    for (let part = 0; part * PART_BYTES < file.length; part++) {
      const bytes = file.subarray(part * PART_BYTES, (part + 1) * PART_BYTES);
      stageInsert(this.store, importUploadsTable, [{ importId, accountId, part, bytes }]);
    }
  }

  async uploadPart(importId: string, part: number): Promise<Uint8Array | null> {
    const [row] = await this.store.select<{ bytes: Uint8Array }>(importUploadsTable, {
      columns: raw('bytes'),
      where: [sql`importId = ${importId} AND part = ${part}`],
    });
    return row?.bytes ?? null;
  }

  dropUpload({ id }: Import): void {
    stageDelete(this.store, importUploadsTable, [sql`importId = ${id}`]);
  }
}

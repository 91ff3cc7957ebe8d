import { Injectable } from '@nestjs/common';
import { ImportDto } from '#application/imports/import-dto';
import { ImportReadModel } from '#application/imports/import-read-model';
import { ImportWarningDto } from '#application/imports/import-warning-dto';
import type { Page, PageFields } from '#application/paging/page';
import { Implements } from '#application/wiring/implements';
import type { ImportOptions } from '#domain/imports/import-options';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { Projection } from '../projections/projection.js';
import { Store } from '../tables/store.js';
import { importsTable, importWarningsTable } from './import-tables.js';

const IN_ROW_ORDER = new Keyset(importWarningsTable, ['position']);

const IMPORT = columnsFor(importsTable, ImportDto, {
  alsoRead: ['options'],
  computed: {
    dryRun: (row) => (JSON.parse(row.options as string) as ImportOptions).dryRun ?? false,
  },
});
const WARNING = columnsFor(importWarningsTable, ImportWarningDto, { alsoRead: ['position'] });

@Injectable()
@Implements(ImportReadModel)
export class SqlImportReadModel implements ImportReadModel {
  constructor(private readonly store: Store) {}

  get(id: string): Promise<ImportDto | null> {
    return new Projection(this.store, IMPORT).get(id);
  }

  warnings(id: string, page: PageFields): Promise<Page<ImportWarningDto>> {
    return new Projection(this.store, WARNING).page([sql`importId = ${id}`], IN_ROW_ORDER, page);
  }
}

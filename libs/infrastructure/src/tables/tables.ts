import { EntityTable } from './entity-table.js';
import type { Table } from './table.js';

/** Every table of the model, for work that is the same for all of them. */
export class Tables {
  /** The tables whose changes are logged. */
  readonly byResource = new Map<string, EntityTable>();

  constructor(readonly all: readonly Table[]) {
    for (const table of all) {
      if (!(table instanceof EntityTable) || table.resource === undefined) continue;
      this.byResource.set(table.resource, table as EntityTable);
    }
  }

  holding(resource: string): EntityTable {
    const table = this.byResource.get(resource);
    if (!table) throw new Error(`No table holds the resource "${resource}".`);
    return table;
  }
}

import { isAmong, sql } from '../database/sql.js';
import { Projection, type ProjectionSpec } from '../projections/projection.js';
import type { Store } from '../tables/store.js';
import type { Table } from '../tables/table.js';

/**
 * The read model of a resource that the change log knows. The feed finds every provider that
 * extends this, and so shows a resource through the very projection that its `GET` uses.
 */
export abstract class ResourceReadModel<Dto> {
  readonly table: Table;
  protected readonly projection: Projection<Dto>;

  constructor(store: Store, spec: ProjectionSpec<Dto>) {
    this.table = spec.table;
    this.projection = new Projection(store, spec);
  }

  get(id: string): Promise<Dto | null> {
    return this.projection.get(id);
  }

  /** Those that a `GET` would find: not a deleted animal, nor its records. */
  readable(ids: readonly string[]): Promise<Dto[]> {
    const { table } = this;
    const { animal } = table.spec.reach;
    return this.projection.all([
      isAmong(table.at('id'), ids),
      animal !== undefined &&
        sql`(SELECT live FROM animals subject WHERE subject.id = ${table.at(animal)}) = 1`,
    ]);
  }
}

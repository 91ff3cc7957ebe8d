import type { Page, PageFields } from '#application/paging/page';
import type { RecordReadModel } from '#application/records/record-read-model';
import { sql, type Sql } from '../database/sql.js';
import type { Keyset } from '../projections/keyset.js';
import { Projection, type ProjectionSpec } from '../projections/projection.js';
import type { Store } from '../unit-of-work/store.js';

export abstract class SqlRecordReadModel<Dto> implements RecordReadModel<Dto> {
  protected readonly projection: Projection<Dto>;

  constructor(
    store: Store,
    private readonly spec: ProjectionSpec<Dto>,
    private readonly order: Keyset,
  ) {
    this.projection = new Projection(store, spec);
  }

  get(id: string): Promise<Dto | null> {
    return this.projection.get(id);
  }

  list(animalId: string, page: PageFields): Promise<Page<Dto>> {
    return this.projection.page([this.ofAnimal(animalId)], this.order, page);
  }

  all(animalId: string): Promise<Dto[]> {
    return this.projection.all([this.ofAnimal(animalId)], this.order);
  }

  protected ofAnimal(animalId: string): Sql {
    return sql`${this.spec.table.at('animalId')} = ${animalId}`;
  }
}

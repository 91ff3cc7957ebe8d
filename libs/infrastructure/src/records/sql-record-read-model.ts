import type { Page, PageFields } from '#application/paging/page';
import type { RecordReadModel } from '#application/records/record-read-model';
import { ResourceReadModel } from '../changes/resource-read-model.js';
import { sql, type Sql } from '../database/sql.js';
import { Keyset } from '../projections/keyset.js';
import type { ProjectionSpec } from '../projections/projection.js';
import type { Store } from '../tables/store.js';

export abstract class SqlRecordReadModel<Dto>
  extends ResourceReadModel<Dto>
  implements RecordReadModel<Dto>
{
  constructor(
    store: Store,
    spec: ProjectionSpec<Dto>,
    private readonly order: Keyset,
  ) {
    super(store, spec);
  }

  list(animalId: string, page: PageFields): Promise<Page<Dto>> {
    return this.projection.page([this.ofAnimal(animalId)], this.order, page);
  }

  all(animalId: string): Promise<Dto[]> {
    return this.projection.all([this.ofAnimal(animalId)], this.order);
  }

  listAll(page: PageFields): Promise<Page<Dto>> {
    const order = new Keyset(this.table, ['animalId', ...this.order.columns]);
    return this.projection.page([], order, page);
  }

  protected ofAnimal(animalId: string): Sql {
    return sql`${this.table.at('animalId')} = ${animalId}`;
  }
}

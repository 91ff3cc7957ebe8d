import { Injectable } from '@nestjs/common';
import type { AnimalDto } from '#application/animals/animal-dto';
import { AnimalReadModel } from '#application/animals/animal-read-model';
import { RequestContext } from '#application/context/request-context';
import { destinationOf } from '#application/context/scope';
import { DestinationReadModel } from '#application/sharing/destination-read-model';
import { Implements } from '#application/wiring/implements';
import { animalsTable } from '../animals/animals-table.js';
import { sql } from '../database/sql.js';
import { Store } from '../tables/store.js';

@Injectable()
@Implements(DestinationReadModel)
export class SqlDestinationReadModel implements DestinationReadModel {
  constructor(
    private readonly store: Store,
    private readonly context: RequestContext,
    private readonly animals: AnimalReadModel,
  ) {}

  async hasReference(reference: string): Promise<boolean> {
    const where = [sql`live = 1 AND reference = ${reference}`];
    const rows = await this.there(() =>
      this.store.select(animalsTable, { columns: sql`id`, where }),
    );
    return rows.length > 0;
  }

  animal(id: string): Promise<AnimalDto | null> {
    return this.there(() => this.animals.get(id));
  }

  private there<T>(read: () => T): T {
    return this.context.runWithin(destinationOf(this.context.scope()), read);
  }
}

import { Injectable } from '@nestjs/common';
import type { AnimalDto } from '#application/animals/animal-dto';
import {
  AnimalReadModel,
  type AnimalFilter,
  type AnimalSort,
} from '#application/animals/animal-read-model';
import { Clock } from '#application/context/clock';
import { accountOf } from '#application/context/scope';
import type { Page } from '#application/paging/page';
import { Implements } from '#application/wiring/implements';
import { Microchip } from '#domain/animals/microchip';
import { fold } from '#domain/text/fold';
import { ResourceReadModel } from '../changes/resource-read-model.js';
import { sql, startsWith, type Sql } from '../database/sql.js';
import { Keyset } from '../projections/keyset.js';
import { Store } from '../tables/store.js';
import { animalProjection } from './animal-projection.js';
import { animalsTable } from './animals-table.js';

const ORDERS: Readonly<Record<AnimalSort, Keyset>> = {
  name: new Keyset(animalsTable, ['nameKey', 'id']),
  '-createdAt': new Keyset(animalsTable, ['createdAt', 'id'], 'DESC'),
};

function waysToMatch(search: string): Sql[] {
  const text = fold(search);
  if (text === '') return [];
  const chip = Microchip.normalize(search);
  return [
    startsWith('animals.nameKey', text),
    startsWith('animals.referenceKey', text),
    ...(chip === '' ? [] : [startsWith('animals.microchip', chip)]),
  ];
}

@Injectable()
@Implements(AnimalReadModel)
export class SqlAnimalReadModel extends ResourceReadModel<AnimalDto> implements AnimalReadModel {
  constructor(store: Store, clock: Clock) {
    super(
      store,
      animalProjection({ role: () => accountOf(store.scope).role, today: () => clock.today() }),
    );
  }

  list(filter: AnimalFilter): Promise<Page<AnimalDto>> {
    const { q = '', species, status, sort = 'name' } = filter;
    const where = [
      status === 'deleted' ? sql`animals.live IS NULL` : sql`animals.live = 1`,
      status && sql`animals.status = ${status}`,
      species && sql`animals.species = ${species}`,
    ];
    const ways = waysToMatch(q);
    return ways.length > 0
      ? this.projection.search(ways, where, ORDERS[sort], filter)
      : this.projection.page(where, ORDERS[sort], filter);
  }
}

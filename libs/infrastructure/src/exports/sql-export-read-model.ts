import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { ExportReadModel } from '#application/exports/export-read-model';
import type { Page } from '#application/paging/page';
import { Implements } from '#application/wiring/implements';
import type { ExportedAnimal, ExportedWeight } from '#domain/exports/csv';
import { animalsTable } from '../animals/animals-table.js';
import { raw } from '../database/sql.js';
import { Keyset } from '../projections/keyset.js';
import { Projection } from '../projections/projection.js';
import { Store } from '../tables/store.js';
import { weightsTable } from '../weights/weights-table.js';

const PAGE_SIZE = 500;
const ANIMALS_BY_CREATION = new Keyset(animalsTable, ['createdAt', 'id']);
const WEIGHTS_BY_ANIMAL = new Keyset(weightsTable, ['animalId', 'sortKey', 'id']);

async function pageOf<T>(rows: Projection<T>, order: Keyset, cursor?: string): Promise<Page<T>> {
  // SQLite answers without leaving the current turn, so a fast client would starve other requests.
  await nextTurn();
  return rows.page([raw('animals.live = 1')], order, { limit: PAGE_SIZE, cursor });
}

@Injectable()
@Implements(ExportReadModel)
export class SqlExportReadModel implements ExportReadModel {
  private readonly animalRows: Projection<ExportedAnimal>;
  private readonly weightRows: Projection<ExportedWeight>;

  constructor(store: Store) {
    this.animalRows = new Projection(store, {
      table: animalsTable,
      columns: raw('animals.*'),
      toDto: (row) => animalsTable.stateOf(row),
    });
    this.weightRows = new Projection(store, {
      table: weightsTable,
      columns: raw('weights.*, animals.name, animals.reference, animals.species'),
      joins: raw('JOIN animals ON animals.id = weights.animalId'),
      toDto: (row) => row as unknown as ExportedWeight,
    });
  }

  animals(cursor?: string): Promise<Page<ExportedAnimal>> {
    return pageOf(this.animalRows, ANIMALS_BY_CREATION, cursor);
  }

  weights(cursor?: string): Promise<Page<ExportedWeight>> {
    return pageOf(this.weightRows, WEIGHTS_BY_ANIMAL, cursor);
  }
}

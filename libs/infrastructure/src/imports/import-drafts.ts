import { Injectable } from '@nestjs/common';
import { Animal, nameKeyOf } from '#domain/animals/animal';
import type { Import } from '#domain/imports/import';
import type { KnownAnimal, Wanted } from '#domain/imports/matching/known-animals';
import { raw, sql } from '../database/sql.js';
import { Store } from '../tables/store.js';
import { among, selectEach } from './bulk-look-ups.js';
import { importDraftsTable as drafts } from './import-tables.js';
import { stageDelete, stageInsert } from './staged-rows.js';

const DROPPED_AT_ONCE = 2000;

/** Where a rehearsal keeps the animals that it would have stored. */
@Injectable()
export class ImportDrafts {
  constructor(private readonly store: Store) {}

  async find(run: Import, wanted: Wanted): Promise<KnownAnimal[]> {
    const conditions = [
      ...among(drafts, 'draftId', wanted.ids),
      ...among(drafts, 'sourceKey', wanted.keys),
      ...among(drafts, 'microchip', wanted.microchips),
      ...among(drafts, 'reference', wanted.references),
      ...among(drafts, 'nameKey', wanted.names),
    ];
    const rows = await selectEach(conditions, (condition) =>
      this.store.select(drafts, {
        columns: raw('*'),
        where: [sql`importId = ${run.id}`, condition],
      }),
    );
    return rows.map((row) => {
      const { state, keys, isNew } = drafts.decode(row).draft;
      return { animal: new Animal(state), keys, isNew };
    });
  }

  put({ id: importId, accountId }: Import, animals: readonly KnownAnimal[]): void {
    const rows = animals.map(({ animal, keys, isNew }) => {
      const state = animal.snapshot();
      const { id: draftId, microchip, reference } = state;
      const lookUps = {
        sourceKey: keys.at(-1) ?? null,
        microchip,
        reference,
        nameKey: nameKeyOf(state),
      };
      return { importId, accountId, draftId, ...lookUps, draft: { state, keys, isNew } };
    });
    stageInsert(this.store, drafts, rows, 'REPLACE');
  }

  async dropSome(importId: string): Promise<boolean> {
    const own = sql`importId = ${importId}`;
    const columns = raw('draftId');
    const rows = await this.store.select(drafts, {
      columns,
      where: [own],
      orderBy: columns,
      limit: DROPPED_AT_ONCE,
    });
    const last = rows.at(-1)?.draftId;
    if (last) stageDelete(this.store, drafts, [own, sql`draftId <= ${last}`]);
    return rows.length > 0;
  }
}

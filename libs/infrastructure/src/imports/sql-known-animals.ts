import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Animal } from '#domain/animals/animal';
import type { Import } from '#domain/imports/import';
import {
  KnownAnimals,
  type KnownAnimal,
  type Link,
  type StoredWeighing,
  type Wanted,
} from '#domain/imports/matching/known-animals';
import { animalsTable } from '../animals/animals-table.js';
import type { Row } from '../database/database.js';
import { raw, sql, type Sql } from '../database/sql.js';
import { entityOf } from '../repositories/stored-rows.js';
import { Store } from '../tables/store.js';
import { sortKeyOf, weightsTable } from '../weights/weights-table.js';
import { among, seekEach, selectEach } from './bulk-look-ups.js';
import { ImportDrafts } from './import-drafts.js';
import { importLinksTable as links, type LinkRow } from './import-tables.js';
import { stageInsert } from './staged-rows.js';

const sourceOf = ({ options }: Import): string => options.source ?? '';
const distinct = (values: readonly string[]): string[] => [...new Set(values)];

@Injectable()
@Implements(KnownAnimals)
export class SqlKnownAnimals implements KnownAnimals {
  constructor(
    private readonly store: Store,
    private readonly drafts: ImportDrafts,
  ) {}

  async find(run: Import, wanted: Wanted): Promise<KnownAnimal[]> {
    const stored = await this.findStored(run, wanted);
    if (!run.isRehearsing) return stored;

    const ids = stored.map(({ animal }) => animal.id);
    const all = [...stored, ...(await this.drafts.find(run, { ...wanted, ids }))];
    return [...new Map(all.map((known) => [known.animal.id, known])).values()];
  }

  weighingsLike(weighings: readonly StoredWeighing[]): Promise<StoredWeighing[]> {
    const columns = raw('animalId, measuredOn, `time`, `value`, unit');
    const keys = new Map(
      weighings.map((one) => [
        one.animalId + sortKeyOf(one),
        sql`animalId = ${one.animalId} AND sortKey = ${sortKeyOf(one)}`,
      ]),
    );
    return seekEach(this.store, weightsTable, columns, [...keys.values()]);
  }

  link(run: Import, added: readonly Link[]): void {
    const [{ accountId }, source] = [run, sourceOf(run)];
    const rows = added.map(({ key, animalId }) => ({
      accountId,
      source,
      sourceKey: key,
      animalId,
    }));
    stageInsert(this.store, links, rows, 'REPLACE');
  }

  draft(run: Import, animals: readonly KnownAnimal[]): void {
    this.drafts.put(run, animals);
  }

  dropDrafts(importId: string): Promise<boolean> {
    return this.drafts.dropSome(importId);
  }

  private async findStored(run: Import, wanted: Wanted): Promise<KnownAnimal[]> {
    const ofSource = sql`source = ${sourceOf(run)}`;
    const linked = await this.links(among(links, 'sourceKey', wanted.keys), ofSource);
    const ids = distinct([...linked.map(({ animalId }) => animalId), ...(wanted.ids ?? [])]);
    const byOwnId = ids.map((id) => sql`id = ${id} AND live = 1`);
    const conditions = [
      ...among(animalsTable, 'microchip', wanted.microchips),
      ...among(animalsTable, 'reference', wanted.references),
      ...among(animalsTable, 'nameKey', wanted.names),
    ];
    const columns = raw('*');
    const rows = [
      ...(await seekEach<Row>(this.store, animalsTable, columns, byOwnId)),
      ...(await selectEach(conditions, (condition) =>
        this.store.select(animalsTable, { columns, where: [raw('live = 1'), condition] }),
      )),
    ];

    const byId = new Map(rows.map((row) => [row.id as string, row]));
    const keys = new Map([...byId.keys()].map((id) => [id, [] as string[]]));
    for (const link of await this.links(among(links, 'animalId', [...byId.keys()]), ofSource)) {
      keys.get(link.animalId)?.push(link.sourceKey);
    }
    const startedAt = Number(run.snapshot().startedAt);
    return [...byId].map(([id, row]) => {
      const isNew = Date.parse(row.createdAt as string) >= startedAt;
      return { animal: entityOf(Animal, animalsTable, row), keys: keys.get(id) ?? [], isNew };
    });
  }

  private links(conditions: readonly Sql[], ofSource: Sql): Promise<LinkRow[]> {
    return selectEach(conditions, (condition) =>
      this.store.select<LinkRow>(links, { columns: raw('*'), where: [ofSource, condition] }),
    );
  }
}

import type { Model } from '#infrastructure/database/data-source';
import { Table } from '#infrastructure/tables/table';
import { Migration } from '#migrations/schema/migration';
import { classesIn, exportsIn } from './discover.js';

export async function discoverModel(): Promise<Model> {
  const infrastructure = await exportsIn('libs/infrastructure');
  const migrations = await classesIn('migrations');
  return {
    tables: infrastructure.filter((value): value is Table => value instanceof Table),
    migrations: migrations.filter((type) => type.prototype instanceof Migration),
  };
}

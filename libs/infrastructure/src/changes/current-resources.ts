import { Injectable, type OnModuleInit } from '@nestjs/common';
import { RESOURCES } from '#application/changes/resources';
import type { ResourceDto } from '#application/mapping/resource-dto';
import { Providers } from '#application/wiring/providers';
import { Tables } from '../tables/tables.js';
import { ResourceReadModel } from './resource-read-model.js';

interface Address {
  readonly type: string;
  readonly id: string;
}

/** Reads resources of any type as they are now, in one statement for each type. */
@Injectable()
export class CurrentResources implements OnModuleInit {
  private readonly readModels = new Map<string, ResourceReadModel<ResourceDto>>();

  constructor(
    private readonly providers: Providers,
    private readonly tables: Tables,
  ) {}

  onModuleInit(): void {
    const found = this.providers.extending<ResourceReadModel<ResourceDto>>(ResourceReadModel);

    for (const [type, table] of this.tables.byResource) {
      const readModel = found.find((one) => one.table === table);
      if (!readModel) throw new Error(`${table.name} is logged, but has no ResourceReadModel.`);
      if (!(type in RESOURCES)) throw new Error(`"${type}" is logged, but is not in RESOURCES.`);
      this.readModels.set(type, readModel);
    }
  }

  async addTo<Item extends Address>(
    items: readonly Item[],
  ): Promise<(Item & { data: ResourceDto | null })[]> {
    const current = new Map<string, ResourceDto>();
    for (const [type, readModel] of this.readModels) {
      const ids = new Set(items.filter((item) => item.type === type).map(({ id }) => id));
      if (ids.size === 0) continue;
      for (const dto of await readModel.readable([...ids])) current.set(`${type} ${dto.id}`, dto);
    }
    return items.map((item) => ({ ...item, data: current.get(`${item.type} ${item.id}`) ?? null }));
  }
}

import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { ShareDto } from './share-dto.js';
import { ShareReadModel } from './share-read-model.js';

@Allowed(onAnimal('manage'))
export class ListSharesQuery extends QueryWith(PageFields)<Page<ShareDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListSharesQuery)
export class ListSharesHandler {
  constructor(private readonly shares: ShareReadModel) {}

  async execute(query: ListSharesQuery): Promise<Result<Page<ShareDto>>> {
    return success(await this.shares.listStanding(query));
  }
}

import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { TransferDto } from './transfer-dto.js';
import { TransferReadModel } from './transfer-read-model.js';

@Allowed(onAnimal('manage'))
export class ListTransfersQuery extends QueryWith(PageFields)<Page<TransferDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListTransfersQuery)
export class ListTransfersHandler {
  constructor(private readonly transfers: TransferReadModel) {}

  async execute(query: ListTransfersQuery): Promise<Result<Page<TransferDto>>> {
    return success(await this.transfers.listUnanswered(query));
  }
}

import { found, type Result } from '#domain/kernel/result';
import { TransferErrors } from '#domain/sharing/sharing-errors';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import { managesTransfer } from './sharing-policies.js';
import type { TransferDto } from './transfer-dto.js';
import { TransferReadModel } from './transfer-read-model.js';

@Allowed(managesTransfer)
export class GetTransferQuery extends Query<TransferDto> {
  @Field(is.id) readonly transferId!: string;
}

@QueryHandler(GetTransferQuery)
export class GetTransferHandler {
  constructor(private readonly transfers: TransferReadModel) {}

  async execute({ transferId }: GetTransferQuery): Promise<Result<TransferDto>> {
    return found(await this.transfers.get(transferId), TransferErrors.notFound);
  }
}

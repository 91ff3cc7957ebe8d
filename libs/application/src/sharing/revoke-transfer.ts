import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { OfferErrors } from '#domain/offers/offer-errors';
import { TransferErrors } from '#domain/sharing/sharing-errors';
import { TransferRepository } from '#domain/sharing/transfer-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { Offers } from '../offers/offers.js';
import { managesTransfer } from './sharing-policies.js';

@Allowed(managesTransfer)
@MayFail(OfferErrors.used)
export class RevokeTransferCommand extends Command {
  @Field(is.id) readonly transferId!: string;
}

@CommandHandler(RevokeTransferCommand)
export class RevokeTransferHandler {
  constructor(
    private readonly transfers: TransferRepository,
    private readonly offers: Offers,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ transferId }: RevokeTransferCommand): Promise<Result<undefined>> {
    await this.offers.revoke(this.transfers, transferId, TransferErrors.notFound);
    await this.unitOfWork.saveChanges();
    return success();
  }
}

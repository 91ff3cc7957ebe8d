import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { ShareRepository } from '#domain/sharing/share-repository';
import { ShareErrors } from '#domain/sharing/sharing-errors';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { Offers } from '../offers/offers.js';
import { managesShare } from './sharing-policies.js';

@Allowed(managesShare)
export class RevokeShareCommand extends Command {
  @Field(is.id) readonly shareId!: string;
}

@CommandHandler(RevokeShareCommand)
export class RevokeShareHandler {
  constructor(
    private readonly shares: ShareRepository,
    private readonly offers: Offers,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ shareId }: RevokeShareCommand): Promise<Result<undefined>> {
    await this.offers.revoke(this.shares, shareId, ShareErrors.notFound);
    await this.unitOfWork.saveChanges();
    return success();
  }
}

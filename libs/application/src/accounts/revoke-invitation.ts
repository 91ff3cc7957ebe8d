import { InvitationErrors } from '#domain/accounts/account-errors';
import { InvitationRepository } from '#domain/accounts/invitation-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { OfferErrors } from '#domain/offers/offer-errors';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { Offers } from '../offers/offers.js';
import { managesInvitation } from './invitation-policies.js';

@Allowed(managesInvitation)
@MayFail(OfferErrors.used)
export class RevokeInvitationCommand extends Command {
  @Field(is.id) readonly invitationId!: string;
}

@CommandHandler(RevokeInvitationCommand)
export class RevokeInvitationHandler {
  constructor(
    private readonly invitations: InvitationRepository,
    private readonly offers: Offers,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ invitationId }: RevokeInvitationCommand): Promise<Result<undefined>> {
    await this.offers.revoke(this.invitations, invitationId, InvitationErrors.notFound);
    await this.unitOfWork.saveChanges();
    return success();
  }
}

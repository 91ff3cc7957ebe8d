import { MemberErrors } from '#domain/accounts/account-errors';
import { AccountRepository } from '#domain/accounts/account-repository';
import { InvitationRepository } from '#domain/accounts/invitation-repository';
import { failure, found, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { OfferErrors } from '#domain/offers/offer-errors';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { CommandWith } from '../mediator/request.js';
import { AcceptanceFields } from '../offers/offer-fields.js';
import { Offers } from '../offers/offers.js';
import { holdsInvitation } from './invitation-policies.js';
import type { MemberDto } from './member-dto.js';
import { MemberReadModel } from './member-read-model.js';

@Allowed(holdsInvitation)
@MayFail(MemberErrors.exists)
export class AcceptInvitationCommand extends CommandWith(AcceptanceFields)<MemberDto> {}

@CommandHandler(AcceptInvitationCommand)
export class AcceptInvitationHandler {
  constructor(
    private readonly invitations: InvitationRepository,
    private readonly accounts: AccountRepository,
    private readonly members: MemberReadModel,
    private readonly offers: Offers,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute({ token }: AcceptInvitationCommand): Promise<Result<MemberDto>> {
    const invitation = await this.offers.accept(this.invitations, token);
    const account = await this.accounts.find(invitation.accountId);
    if (!account) return failure(OfferErrors.unknown);

    const userId = this.context.userId();
    invitation.admitTo(account, userId);
    this.accounts.update(account);
    await this.unitOfWork.saveChanges();
    return found(await this.members.get(userId), OfferErrors.unknown);
  }
}

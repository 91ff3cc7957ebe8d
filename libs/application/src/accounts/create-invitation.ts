import type { MemberRole } from '#domain/access/role';
import { AccountErrors, MemberErrors } from '#domain/accounts/account-errors';
import { Invitation } from '#domain/accounts/invitation';
import { InvitationRepository } from '#domain/accounts/invitation-repository';
import { Email } from '#domain/identity/email';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { memberRole } from '../access/role-kinds.js';
import { RequestContext } from '../context/request-context.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { CommandWith } from '../mediator/request.js';
import { OfferFields } from '../offers/offer-fields.js';
import { Offers } from '../offers/offers.js';
import { AccountReadModel } from './account-read-model.js';
import { toInvitationDto, type NewInvitationDto } from './invitation-dto.js';
import { invitationLetter } from './invitation-letter.js';
import { ROLES_EXPLAINED } from './member-fields.js';
import { MemberReadModel } from './member-read-model.js';

@Allowed(onAccount('manage'))
@MayFail(MemberErrors.exists)
export class CreateInvitationCommand extends CommandWith(OfferFields)<NewInvitationDto> {
  @Field(is.id) readonly accountId!: string;

  @Field(memberRole, { description: ROLES_EXPLAINED, example: 'editor' })
  readonly role!: MemberRole;
}

@CommandHandler(CreateInvitationCommand)
export class CreateInvitationHandler {
  constructor(
    private readonly invitations: InvitationRepository,
    private readonly accounts: AccountReadModel,
    private readonly members: MemberReadModel,
    private readonly offers: Offers,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute(command: CreateInvitationCommand): Promise<Result<NewInvitationDto>> {
    const email = Email.parse(command.email);
    const account = await this.accounts.get(command.accountId);
    const inviter = await this.members.get(this.context.userId());
    if (!account || !inviter) return failure(AccountErrors.notFound);
    if (await this.members.includes(email)) return failure(MemberErrors.exists);

    const { offer, token } = await this.offers.extend(this.invitations, {
      email,
      withTerms: (opening) => Invitation.extend(opening, command.role),
      ...invitationLetter(inviter, account, command.role),
    });
    await this.unitOfWork.saveChanges();
    return success({ ...toInvitationDto(offer), token });
  }
}

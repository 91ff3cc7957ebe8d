import type { MemberRole } from '#domain/access/role';
import { AccountErrors, MemberErrors } from '#domain/accounts/account-errors';
import { AccountRepository } from '#domain/accounts/account-repository';
import { failure, found, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { memberRole } from '../access/role-kinds.js';
import { RequestContext } from '../context/request-context.js';
import { Field } from '../fields/field.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { CommandWith } from '../mediator/request.js';
import type { MemberDto } from './member-dto.js';
import { MemberKey, ROLES_EXPLAINED } from './member-fields.js';
import { MemberReadModel } from './member-read-model.js';

@Allowed(onAccount('manage'))
@MayFail(MemberErrors.notFound, MemberErrors.lastOwner)
export class UpdateMemberCommand extends CommandWith(MemberKey)<MemberDto> {
  @Field(memberRole, { description: ROLES_EXPLAINED, example: 'viewer' })
  readonly role!: MemberRole;
}

@CommandHandler(UpdateMemberCommand)
export class UpdateMemberHandler {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly members: MemberReadModel,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute({ accountId, userId, role }: UpdateMemberCommand): Promise<Result<MemberDto>> {
    const account = await this.accounts.findToChangeMember(accountId, userId);
    if (!account) return failure(AccountErrors.notFound);

    account.changeRole(userId, role, this.context.userId());
    this.accounts.update(account);
    await this.unitOfWork.saveChanges();
    return found(await this.members.get(userId), MemberErrors.notFound);
  }
}

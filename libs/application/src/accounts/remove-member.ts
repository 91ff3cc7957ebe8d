import { AccessErrors } from '#domain/access/access-errors';
import { AccountErrors, MemberErrors } from '#domain/accounts/account-errors';
import { AccountRepository } from '#domain/accounts/account-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { CommandWith } from '../mediator/request.js';
import { MemberKey } from './member-fields.js';

/** Open to every member, since anyone may leave. The account decides who may remove another. */
@Allowed(onAccount('read'))
@MayFail(AccessErrors.forbidden, MemberErrors.notFound, MemberErrors.lastOwner)
export class RemoveMemberCommand extends CommandWith(MemberKey)<undefined> {}

@CommandHandler(RemoveMemberCommand)
export class RemoveMemberHandler {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute({ accountId, userId }: RemoveMemberCommand): Promise<Result<undefined>> {
    const account = await this.accounts.findToChangeMember(accountId, userId);
    if (!account) return failure(AccountErrors.notFound);

    account.removeMember(userId, this.context.userId());
    this.accounts.update(account);
    await this.unitOfWork.saveChanges();
    return success();
  }
}

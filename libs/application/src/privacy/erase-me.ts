import { AccountRepository } from '#domain/accounts/account-repository';
import { IdentityErrors, IdTokenErrors } from '#domain/identity/identity-errors';
import type { User } from '#domain/identity/user';
import { UserRepository } from '#domain/identity/user-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { isErasedWith, withdraw } from '#domain/privacy/erasure';
import { PrivacyErrors } from '#domain/privacy/privacy-errors';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { Optional } from '../fields/field.js';
import { givenPassword, token } from '../identity/identity-kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { PersonalDataReadModel, type Tie } from './personal-data-read-model.js';
import { Reauthentication } from './reauthentication.js';

@Allowed(signedIn)
@MayFail(
  IdentityErrors.wrongPassword,
  PrivacyErrors.handOverFirst,
  PrivacyErrors.idTokenStale,
  PrivacyErrors.idTokenForeign,
  ...Object.values(IdTokenErrors),
)
export class EraseMeCommand extends Command {
  @Optional(givenPassword, { example: 'a long walk in the rain' }) readonly password?: string;

  @Optional(token, { description: "Instead of `password`: the provider's, at most 5 minutes old." })
  readonly idToken?: string;
}

@CommandHandler(EraseMeCommand)
export class EraseMeHandler {
  constructor(
    private readonly users: UserRepository,
    private readonly accounts: AccountRepository,
    private readonly personalData: PersonalDataReadModel,
    private readonly reauthentication: Reauthentication,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute(command: EraseMeCommand): Promise<Result<undefined>> {
    const user = await this.users.find(this.context.userId());
    if (!user) return failure(IdentityErrors.tokenInvalid);
    await this.reauthentication.demand(user, command);

    for (const tie of await this.personalData.ties()) {
      await this.context.runWithin(tie.scope, () => this.cut(user, tie));
    }
    this.users.remove(user);
    await this.unitOfWork.saveChanges();
    return success();
  }

  private async cut(user: User, tie: Tie): Promise<void> {
    const account = await this.accounts.find(tie.scope.accountId);
    if (!account) return;
    if (isErasedWith(user, account)) {
      this.accounts.remove(account);
    } else {
      withdraw(user, account, tie);
      this.accounts.update(account);
    }
  }
}

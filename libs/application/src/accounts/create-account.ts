import { Account } from '#domain/accounts/account';
import { AccountRepository } from '#domain/accounts/account-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { toAccountDto, type AccountDto } from './account-dto.js';
import { AccountFields } from './account-fields.js';

@Allowed(signedIn)
export class CreateAccountCommand extends CommandWith(AccountFields)<AccountDto> {}

@CommandHandler(CreateAccountCommand)
export class CreateAccountHandler {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute(command: CreateAccountCommand): Promise<Result<AccountDto>> {
    const account = Account.open(this.accounts.nextId(), this.context.userId(), command);
    this.accounts.add(account);
    await this.unitOfWork.saveChanges();
    return success(toAccountDto(account));
  }
}

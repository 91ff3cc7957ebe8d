import { AccountErrors } from '#domain/accounts/account-errors';
import { AccountRepository } from '#domain/accounts/account-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { PatchOf } from '../mediator/request.js';
import { toAccountDto, type AccountDto } from './account-dto.js';
import { AccountFields } from './account-fields.js';

@Allowed(onAccount('manage'))
export class UpdateAccountCommand extends PatchOf(AccountFields)<AccountDto> {
  @Field(is.id) readonly accountId!: string;
}

@CommandHandler(UpdateAccountCommand)
export class UpdateAccountHandler {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute(command: UpdateAccountCommand): Promise<Result<AccountDto>> {
    const account = await this.accounts.find(command.accountId);
    if (!account) return failure(AccountErrors.notFound);

    account.change(command);
    this.accounts.update(account);
    await this.unitOfWork.saveChanges();
    return success(toAccountDto(account));
  }
}

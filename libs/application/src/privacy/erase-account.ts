import { AccountErrors } from '#domain/accounts/account-errors';
import { AccountRepository } from '#domain/accounts/account-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { confirmErasure } from '#domain/privacy/erasure';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';

@Allowed(onAccount('manage'))
export class EraseAccountCommand extends Command {
  @Field(is.id) readonly accountId!: string;

  @Field(is.name, {
    description: "The account's name, as confirmation.",
    example: 'Hillside Rescue',
  })
  readonly name!: string;
}

@CommandHandler(EraseAccountCommand)
export class EraseAccountHandler {
  constructor(
    private readonly accounts: AccountRepository,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ accountId, name }: EraseAccountCommand): Promise<Result<undefined>> {
    const account = await this.accounts.find(accountId);
    if (!account) return failure(AccountErrors.notFound);

    confirmErasure(account, name);
    this.accounts.remove(account);
    await this.unitOfWork.saveChanges();
    return success();
  }
}

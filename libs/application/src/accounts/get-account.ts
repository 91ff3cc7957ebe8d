import { AccountErrors } from '#domain/accounts/account-errors';
import { found, type Result } from '#domain/kernel/result';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { AccountDto } from './account-dto.js';
import { AccountReadModel } from './account-read-model.js';

@Allowed(onAccount('read'))
export class GetAccountQuery extends Query<AccountDto> {
  @Field(is.id) readonly accountId!: string;
}

@QueryHandler(GetAccountQuery)
export class GetAccountHandler {
  constructor(private readonly accounts: AccountReadModel) {}

  async execute({ accountId }: GetAccountQuery): Promise<Result<AccountDto>> {
    return found(await this.accounts.get(accountId), AccountErrors.notFound);
  }
}

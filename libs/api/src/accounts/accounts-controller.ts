import { AccountDto } from '#application/accounts/account-dto';
import { CreateAccountCommand } from '#application/accounts/create-account';
import { GetAccountQuery } from '#application/accounts/get-account';
import { UpdateAccountCommand } from '#application/accounts/update-account';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Accounts')
export class AccountsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('accounts', {
    summary: 'Open another account',
    returns: AccountDto,
    location: 'accounts/{id}',
    answerExample: { name: 'Hillside Rescue', kind: 'professional' },
  })
  createAccount(command: CreateAccountCommand): Promise<Result<AccountDto>> {
    return this.mediator.send(command);
  }

  @Get('accounts/:accountId', { summary: 'Read an account', returns: AccountDto })
  getAccount(query: GetAccountQuery): Promise<Result<AccountDto>> {
    return this.mediator.send(query);
  }

  @Patch('accounts/:accountId', {
    summary: 'Change an account',
    returns: AccountDto,
    example: { name: 'Our household' },
  })
  updateAccount(command: UpdateAccountCommand): Promise<Result<AccountDto>> {
    return this.mediator.send(command);
  }
}

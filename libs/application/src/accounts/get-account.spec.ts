import { instance, when } from 'ts-mockito';
import { AccountErrors } from '#domain/accounts/account-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import type { AccountReadModel } from './account-read-model.js';
import { GetAccountHandler, GetAccountQuery } from './get-account.js';

function readAccount(stored) {
  const accounts = mockPort<AccountReadModel>();
  when(accounts.get('the-account')).thenResolve(stored);
  const query = requestOf(GetAccountQuery, { accountId: 'the-account' });
  return new GetAccountHandler(instance(accounts)).execute(query);
}

describe('GetAccountHandler', () => {
  it('answers with the account', async () => {
    expect(await readAccount({ id: 'the-account' })).toEqual(success({ id: 'the-account' }));
  });

  it('fails when the account has just gone', async () => {
    expect(await readAccount(null)).toEqual(failure(AccountErrors.notFound));
  });
});

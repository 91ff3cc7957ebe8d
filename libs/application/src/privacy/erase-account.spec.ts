import { anything, instance, verify, when } from 'ts-mockito';
import { AccountErrors } from '#domain/accounts/account-errors';
import type { AccountRepository } from '#domain/accounts/account-repository';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { PrivacyErrors } from '#domain/privacy/privacy-errors';
import { anAccount, anId } from '#test/fakers/entities';
import { refusal } from '#test/fakers/identity';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { EraseAccountCommand, EraseAccountHandler } from './erase-account.js';

function setUp() {
  const account = anAccount({ name: 'Hillside' });
  const [accounts, unitOfWork] = [mockPort<AccountRepository>(), mockPort<UnitOfWork>()];
  when(accounts.find(account.id)).thenResolve(account);
  const handler = new EraseAccountHandler(instance(accounts), instance(unitOfWork));
  const erase = (name, accountId = account.id) =>
    handler.execute(requestOf(EraseAccountCommand, { accountId, name }));
  return { account, accounts, unitOfWork, erase };
}

describe('EraseAccountHandler', () => {
  it('erases the account that is named', async () => {
    const { account, accounts, unitOfWork, erase } = setUp();

    expect(await erase('Hillside')).toEqual(success());
    verify(unitOfWork.saveChanges()).calledAfter(accounts.remove(account));
  });

  it('refuses another name, and an account that has gone', async () => {
    const { accounts, erase } = setUp();

    await expect(erase('Dale')).rejects.toEqual(refusal(PrivacyErrors.wrongName));
    expect(await erase('Hillside', anId())).toEqual(failure(AccountErrors.notFound));
    verify(accounts.remove(anything())).never();
  });
});

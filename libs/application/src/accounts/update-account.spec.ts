import { instance, verify, when } from 'ts-mockito';
import { AccountErrors } from '#domain/accounts/account-errors';
import type { AccountRepository } from '#domain/accounts/account-repository';
import { failure } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anAccount } from '#test/fakers/entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { UpdateAccountCommand, UpdateAccountHandler } from './update-account.js';

describe('UpdateAccountHandler', () => {
  const [accounts, unitOfWork] = [mockPort<AccountRepository>(), mockPort<UnitOfWork>()];
  const handler = new UpdateAccountHandler(instance(accounts), instance(unitOfWork));
  const moveToOslo = (accountId) =>
    handler.execute(requestOf(UpdateAccountCommand, { accountId, timeZone: 'Europe/Oslo' }));

  it('saves the fields that are named', async () => {
    const account = anAccount({ name: 'Home' });
    when(accounts.find(account.id)).thenResolve(account);

    expect(await moveToOslo(account.id)).toMatchObject({
      value: { name: 'Home', timeZone: 'Europe/Oslo' },
    });
    verify(unitOfWork.saveChanges()).calledAfter(accounts.update(account));
  });

  it('fails for an account that is not there', async () => {
    expect(await moveToOslo('gone')).toEqual(failure(AccountErrors.notFound));
  });
});

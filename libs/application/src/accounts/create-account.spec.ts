import { anything, capture, instance, verify, when } from 'ts-mockito';
import type { AccountRepository } from '#domain/accounts/account-repository';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import { requestOf } from '../mediator/request.js';
import { CreateAccountCommand, CreateAccountHandler } from './create-account.js';

describe('CreateAccountHandler', () => {
  it('opens a personal account in UTC, which the caller owns', async () => {
    const accounts = mockPort<AccountRepository>();
    const unitOfWork = mockPort<UnitOfWork>();
    const context = mockPort<RequestContext>();
    when(accounts.nextId()).thenReturn('new-id');
    when(context.userId()).thenReturn('kim');
    const handler = new CreateAccountHandler(
      instance(accounts),
      instance(unitOfWork),
      instance(context),
    );

    const result = await handler.execute(requestOf(CreateAccountCommand, { name: 'Home' }));

    expect(result).toMatchObject({
      value: { id: 'new-id', name: 'Home', kind: 'personal', timeZone: 'UTC' },
    });
    expect(capture(accounts.add).last()[0].members).toMatchObject([
      { userId: 'kim', role: 'owner' },
    ]);
    verify(unitOfWork.saveChanges()).calledAfter(accounts.add(anything()));
  });
});

import { instance, verify, when } from 'ts-mockito';
import { AccessErrors } from '#domain/access/access-errors';
import { AccountErrors } from '#domain/accounts/account-errors';
import type { AccountRepository } from '#domain/accounts/account-repository';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aTeam, rolesIn } from '#test/fakers/teams';
import { contextInAccount } from '#test/support/callers';
import { mockPort } from '#test/support/mocks';
import { RemoveMemberHandler } from './remove-member.js';

function setUp() {
  const team = aTeam('editor');
  const [accounts, unitOfWork] = [mockPort<AccountRepository>(), mockPort<UnitOfWork>()];
  when(accounts.findToChangeMember(team.accountId, team.userId)).thenResolve(team.account);
  function removeAs(callerId, accountId = team.accountId) {
    const context = contextInAccount(callerId, accountId);
    const handler = new RemoveMemberHandler(instance(accounts), instance(unitOfWork), context);
    return handler.execute({ accountId, userId: team.userId });
  }
  return { ...team, accounts, unitOfWork, removeAs };
}

describe('RemoveMemberHandler', () => {
  it('saves the account without the member', async () => {
    const { account, ownerId, accounts, unitOfWork, removeAs } = setUp();

    expect(await removeAs(ownerId)).toEqual(success());
    expect(rolesIn(account)).toEqual({ [ownerId]: 'owner' });
    verify(unitOfWork.saveChanges()).calledAfter(accounts.update(account));
  });

  it('saves nothing for a caller who is no owner, or an account that has gone', async () => {
    const { ownerId, unitOfWork, removeAs } = setUp();

    await expect(removeAs('another')).rejects.toMatchObject({ problem: AccessErrors.forbidden });
    expect(await removeAs(ownerId, 'gone')).toEqual(failure(AccountErrors.notFound));
    verify(unitOfWork.saveChanges()).never();
  });
});

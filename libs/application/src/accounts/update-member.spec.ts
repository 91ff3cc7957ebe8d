import { instance, verify, when } from 'ts-mockito';
import { AccountErrors } from '#domain/accounts/account-errors';
import type { AccountRepository } from '#domain/accounts/account-repository';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aTeam, rolesIn } from '#test/fakers/teams';
import { contextInAccount } from '#test/support/callers';
import { mockPort } from '#test/support/mocks';
import type { MemberReadModel } from './member-read-model.js';
import { UpdateMemberHandler } from './update-member.js';

it('UpdateMemberHandler saves the new role, in an account that is there', async () => {
  const { account, accountId, ownerId, userId } = aTeam('editor');
  const [accounts, members] = [mockPort<AccountRepository>(), mockPort<MemberReadModel>()];
  const unitOfWork = mockPort<UnitOfWork>();
  when(accounts.findToChangeMember(accountId, userId)).thenResolve(account);
  when(members.get(userId)).thenResolve({ userId });
  const handler = new UpdateMemberHandler(
    instance(accounts),
    instance(members),
    instance(unitOfWork),
    contextInAccount(ownerId, accountId),
  );
  const command = { accountId, userId, role: 'viewer' };

  expect(await handler.execute(command)).toEqual(success({ userId }));
  expect(rolesIn(account)[userId]).toBe('viewer');
  verify(unitOfWork.saveChanges()).calledAfter(accounts.update(account));
  verify(members.get(userId)).calledAfter(unitOfWork.saveChanges());

  const gone = await handler.execute({ ...command, accountId: 'gone' });
  expect(gone).toEqual(failure(AccountErrors.notFound));
});

import { instance, when } from 'ts-mockito';
import { MemberErrors } from '#domain/accounts/account-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { GetMemberHandler } from './get-member.js';
import type { MemberReadModel } from './member-read-model.js';

it('GetMemberHandler answers with the member, or says that there is none', async () => {
  const members = mockPort<MemberReadModel>();
  when(members.get('known')).thenResolve({ id: 'known' });
  when(members.get('unknown')).thenResolve(null);
  const get = (userId) => new GetMemberHandler(instance(members)).execute({ userId });

  expect(await get('known')).toEqual(success({ id: 'known' }));
  expect(await get('unknown')).toEqual(failure(MemberErrors.notFound));
});

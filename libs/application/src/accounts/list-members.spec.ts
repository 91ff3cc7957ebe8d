import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { ListMembersHandler } from './list-members.js';
import type { MemberReadModel } from './member-read-model.js';

it('ListMembersHandler answers with the page that was asked for', async () => {
  const members = mockPort<MemberReadModel>();
  const [query, page] = [{ limit: 1 }, { items: [{ id: 'first' }], nextCursor: 'more' }];
  when(members.list(query)).thenResolve(page);

  expect(await new ListMembersHandler(instance(members)).execute(query)).toEqual(success(page));
});

import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { ListInvitationsHandler } from './list-invitations.js';
import type { InvitationReadModel } from './invitation-read-model.js';

it('ListInvitationsHandler answers with the page that was asked for', async () => {
  const invitations = mockPort<InvitationReadModel>();
  const [query, page] = [{ limit: 1 }, { items: [{ id: 'first' }], nextCursor: 'more' }];
  when(invitations.listUnanswered(query)).thenResolve(page);

  expect(await new ListInvitationsHandler(instance(invitations)).execute(query)).toEqual(
    success(page),
  );
});

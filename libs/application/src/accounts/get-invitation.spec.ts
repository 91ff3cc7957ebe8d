import { instance, when } from 'ts-mockito';
import { InvitationErrors } from '#domain/accounts/account-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { GetInvitationHandler } from './get-invitation.js';
import type { InvitationReadModel } from './invitation-read-model.js';

it('GetInvitationHandler answers with the invitation, or says that there is none', async () => {
  const invitations = mockPort<InvitationReadModel>();
  when(invitations.get('known')).thenResolve({ id: 'known' });
  when(invitations.get('unknown')).thenResolve(null);
  const get = (invitationId) =>
    new GetInvitationHandler(instance(invitations)).execute({ invitationId });

  expect(await get('known')).toEqual(success({ id: 'known' }));
  expect(await get('unknown')).toEqual(failure(InvitationErrors.notFound));
});

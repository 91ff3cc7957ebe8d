import { instance, verify, when } from 'ts-mockito';
import { InvitationErrors } from '#domain/accounts/account-errors';
import type { InvitationRepository } from '#domain/accounts/invitation-repository';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anInvitation } from '#test/fakers/teams';
import { mockPort } from '#test/support/mocks';
import { RevokeInvitationHandler } from './revoke-invitation.js';

it('RevokeInvitationHandler revokes once, after which there is no such invitation', async () => {
  const invitation = anInvitation();
  const [invitations, unitOfWork] = [mockPort<InvitationRepository>(), mockPort<UnitOfWork>()];
  when(invitations.find(invitation.id)).thenResolve(invitation);
  const handler = new RevokeInvitationHandler(instance(invitations), instance(unitOfWork));
  const revoke = (invitationId) => handler.execute({ invitationId });

  expect(await revoke(invitation.id)).toEqual(success());
  verify(unitOfWork.saveChanges()).calledAfter(invitations.update(invitation));

  expect(await revoke(invitation.id)).toEqual(failure(InvitationErrors.notFound));
  expect(await revoke('unknown')).toEqual(failure(InvitationErrors.notFound));
});

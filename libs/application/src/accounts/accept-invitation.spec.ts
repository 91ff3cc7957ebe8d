import { anything, instance, verify, when } from 'ts-mockito';
import type { AccountRepository } from '#domain/accounts/account-repository';
import type { InvitationRepository } from '#domain/accounts/invitation-repository';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { OfferErrors } from '#domain/offers/offer-errors';
import { anAccount } from '#test/fakers/entities';
import { anInvitation, rolesIn } from '#test/fakers/teams';
import { contextInAccount } from '#test/support/callers';
import { mockPort } from '#test/support/mocks';
import type { Offers } from '../offers/offers.js';
import { AcceptInvitationHandler } from './accept-invitation.js';
import type { MemberReadModel } from './member-read-model.js';

it('AcceptInvitationHandler admits the caller in the offered role, if the account is there', async () => {
  const account = anAccount({ ownerId: 'kim' });
  const [accounts, members] = [mockPort<AccountRepository>(), mockPort<MemberReadModel>()];
  const [offers, unitOfWork] = [mockPort<Offers>(), mockPort<UnitOfWork>()];
  const invitation = anInvitation({ accountId: account.id, role: 'viewer', offeredBy: 'kim' });
  when(offers.accept(anything(), 'good')).thenResolve(invitation);
  when(offers.accept(anything(), 'orphan')).thenResolve(anInvitation());
  when(accounts.find(account.id)).thenResolve(account);
  when(members.get('sam')).thenResolve({ userId: 'sam' });
  const handler = new AcceptInvitationHandler(
    instance(mockPort<InvitationRepository>()),
    instance(accounts),
    instance(members),
    instance(offers),
    instance(unitOfWork),
    contextInAccount('sam', account.id),
  );

  expect(await handler.execute({ token: 'good' })).toEqual(success({ userId: 'sam' }));
  expect(rolesIn(account).sam).toBe('viewer');
  verify(unitOfWork.saveChanges()).calledAfter(accounts.update(account));
  expect(await handler.execute({ token: 'orphan' })).toEqual(failure(OfferErrors.unknown));
});

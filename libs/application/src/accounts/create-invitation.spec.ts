import { anything, capture, instance, verify, when } from 'ts-mockito';
import { AccountErrors, MemberErrors } from '#domain/accounts/account-errors';
import type { InvitationRepository } from '#domain/accounts/invitation-repository';
import { failure } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { NOW } from '#test/fakers/entities';
import { contextInAccount } from '#test/support/callers';
import { mockPort } from '#test/support/mocks';
import type { Offers } from '../offers/offers.js';
import type { AccountReadModel } from './account-read-model.js';
import { CreateInvitationHandler } from './create-invitation.js';
import type { MemberReadModel } from './member-read-model.js';

function setUp({ accountId = 'ours', callerId = 'kim', isMember = false } = {}) {
  const [accounts, members] = [mockPort<AccountReadModel>(), mockPort<MemberReadModel>()];
  const [offers, unitOfWork] = [mockPort<Offers>(), mockPort<UnitOfWork>()];
  when(accounts.get('ours')).thenResolve({ name: 'Hillside' });
  when(members.get('kim')).thenResolve({ name: 'Kim', email: 'kim@example.org' });
  when(members.includes(anything())).thenResolve(isMember);
  when(offers.extend(anything(), anything())).thenCall((_, { email, withTerms }) => ({
    offer: withTerms({ id: 'new', accountId, email, tokenHash: 'hashed', now: NOW }),
    token: 'secret',
  }));
  const handler = new CreateInvitationHandler(
    instance(mockPort<InvitationRepository>()),
    instance(accounts),
    instance(members),
    instance(offers),
    instance(unitOfWork),
    contextInAccount(callerId, accountId),
  );
  const invite = () => handler.execute({ accountId, email: 'Sam@Example.org', role: 'viewer' });
  return { offers, unitOfWork, invite };
}

describe('CreateInvitationHandler', () => {
  it('saves an offer that says who invites to what, and answers with its token', async () => {
    const { offers, unitOfWork, invite } = setUp();

    const { value } = await invite();

    expect(value).toMatchObject({ email: 'sam@example.org', role: 'viewer', token: 'secret' });
    expect(value).not.toHaveProperty('tokenHash');
    expect(capture(offers.extend).last()[1].lines.join(' ')).toMatch(/Kim.*Hillside.*viewer/);
    verify(unitOfWork.saveChanges()).calledAfter(offers.extend(anything(), anything()));
  });

  it.each([
    [{ isMember: true }, MemberErrors.exists],
    [{ accountId: 'gone' }, AccountErrors.notFound],
    [{ callerId: 'just removed' }, AccountErrors.notFound],
  ])('offers nothing when %j', async (circumstances, problem) => {
    const { offers, invite } = setUp(circumstances);

    expect(await invite()).toEqual(failure(problem));
    verify(offers.extend(anything(), anything())).never();
  });
});

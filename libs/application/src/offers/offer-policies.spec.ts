import { instance, when } from 'ts-mockito';
import { AccessErrors } from '#domain/access/access-errors';
import { InvitationErrors } from '#domain/accounts/account-errors';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { failure, success } from '#domain/kernel/result';
import { OfferErrors } from '#domain/offers/offer-errors';
import { mockPort } from '#test/support/mocks';
import type { RightsReadModel } from '../access/rights-read-model.js';
import { holdsOffer, managesOffer } from './offer-policies.js';

const ACCOUNT = { accountId: 'ours', timeZone: 'UTC' };
const scopeAs = (role) => success({ kind: 'account', ...ACCOUNT, role });
const presentedBy = (email) => ({ ...ACCOUNT, offeredTo: 'sam@example.org', presentedBy: email });

it.each([
  ['its recipient', 'sam', presentedBy('sam@example.org'), scopeAs('viewer')],
  ['another user', 'sam', presentedBy('kim@example.org'), failure(OfferErrors.wrongEmail)],
  ['an erased user', 'sam', presentedBy(null), failure(IdentityErrors.tokenInvalid)],
  ['a guesser', 'sam', null, failure(OfferErrors.unknown)],
  ['nobody', null, null, failure(IdentityErrors.tokenMissing)],
])('holdsOffer answers %s', async (_who, userId, presented, expected) => {
  const rights = mockPort<RightsReadModel>();
  when(rights.onOfferToken('sam', 'invitation', 'secret')).thenResolve(presented);
  const { authorize } = holdsOffer('invitation');

  expect(await authorize({ token: 'secret' }, { userId }, instance(rights))).toEqual(expected);
});

it.each([
  ['owner', scopeAs('owner')],
  ['editor', failure(AccessErrors.forbidden)],
  [null, failure(InvitationErrors.notFound)],
])('managesOffer answers the role %s', async (role, expected) => {
  const rights = mockPort<RightsReadModel>();
  when(rights.onOffer('kim', 'invitation', 'one')).thenResolve(role && { ...ACCOUNT, role });
  const { authorize } = managesOffer('invitation', InvitationErrors.notFound);

  const scope = await authorize({ invitationId: 'one' }, { userId: 'kim' }, instance(rights));

  expect(scope).toEqual(expected);
});

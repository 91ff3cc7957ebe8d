import { instance, when } from 'ts-mockito';
import { AccessErrors } from '#domain/access/access-errors';
import { failure, success } from '#domain/kernel/result';
import { OfferErrors } from '#domain/offers/offer-errors';
import { mockPort } from '#test/support/mocks';
import { holdsShare, receivesTransfer } from './sharing-policies.js';

const FROM = { accountId: 'ours', animalId: 'mabel', timeZone: 'UTC' };
const TO = { accountId: 'theirs', timeZone: 'Europe/Paris' };
const destination = { kind: 'account', ...TO, role: 'owner' };

it.each([
  ['secret', 'owner', success({ kind: 'animal', ...FROM, role: 'viewer', destination })],
  ['secret', 'editor', failure(AccessErrors.forbidden)],
  ['guess', 'owner', failure(OfferErrors.unknown)],
])('receivesTransfer answers the token %s from an %s', async (token, role, expected) => {
  const rights = mockPort();
  const presented = { ...FROM, offeredTo: 'sam@example.org', presentedBy: 'sam@example.org' };
  when(rights.onOfferToken('sam', 'transfer', 'secret')).thenResolve(presented);
  when(rights.onAccount('sam', 'theirs')).thenResolve({ ...TO, role });
  const request = { token, accountId: 'theirs' };

  const scope = await receivesTransfer.authorize(request, { userId: 'sam' }, instance(rights));

  expect(scope).toEqual(expected);
});

it('is not public, and nor is holding a share', () => {
  expect([receivesTransfer.isPublic, holdsShare.isPublic]).toEqual([false, false]);
});

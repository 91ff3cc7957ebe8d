import { anInvitation, aTeam, rolesIn } from '#test/fakers/teams';
import { problemFrom } from '#test/support/rules';
import { OfferErrors } from '../offers/offer-errors.js';

it('admits in the offered role only while its sender is an owner', () => {
  const { account, ownerId, userId: editorId } = aTeam('editor');
  const admit = (offeredBy) => () =>
    anInvitation({ role: 'viewer', offeredBy }).admitTo(account, 'sam');

  expect(problemFrom(admit(editorId))).toBe(OfferErrors.void);
  expect(problemFrom(admit('someone who has left'))).toBe(OfferErrors.void);
  expect(rolesIn(account).sam).toBeUndefined();
  admit(ownerId)();
  expect(rolesIn(account).sam).toBe('viewer');
});

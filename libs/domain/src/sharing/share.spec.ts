import { anAnimal, NOW } from '#test/fakers/entities';
import { anOpening, aShare, hoursOn, shareTerms } from '#test/fakers/sharing';
import { problemFrom, refusedFields } from '#test/support/rules';
import { OfferErrors } from '../offers/offer-errors.js';
import { roleAt, Share } from './share.js';

it('can be revoked after it is accepted, and tells of each step', () => {
  const share = Share.extend(anOpening(), 'mabel', shareTerms());
  share.accept('sam', NOW);
  share.revoke();

  expect(share.isRevoked).toBe(true);
  expect(share.pullEvents()).toMatchObject([
    {
      type: 'share.accepted',
      data: { shareId: share.id, animalId: 'mabel', userId: 'sam', role: 'carer' },
    },
    { type: 'share.revoked', data: { accountId: 'ours', userId: 'sam' } },
  ]);
});

it('is void without an owner behind it, or for an animal that is deleted or gone', () => {
  const deleted = anAnimal();
  deleted.delete(NOW);
  const grant = (animal, role) => () => aShare().assertGrantable(animal, role);

  expect(grant(anAnimal(), 'owner')).not.toThrow();
  expect(problemFrom(grant(anAnimal(), 'editor'))).toBe(OfferErrors.void);
  expect(problemFrom(grant(anAnimal(), null))).toBe(OfferErrors.void);
  expect(problemFrom(grant(deleted, 'owner'))).toBe(OfferErrors.void);
  expect(problemFrom(grant(null, 'owner'))).toBe(OfferErrors.void);
});

it.each([
  [2, 2],
  [1000, 7 * 24],
])('that ends in %i hours can be accepted for %i', (endsIn, expiresIn) => {
  const share = aShare({ endsAt: hoursOn(endsIn) });

  expect(share.snapshot().expiresAt).toEqual(hoursOn(expiresIn));
  expect(problemFrom(() => share.accept('sam', hoursOn(expiresIn)))).toBe(OfferErrors.expired);
});

it.each([
  ['endsAt', { endsAt: NOW }],
  ['endsAt', { startsAt: hoursOn(1), endsAt: hoursOn(1) }],
  ['startsAt', { startsAt: new Date('3000-01-01') }],
  ['endsAt', { endsAt: new Date('3000-01-01') }],
])('refuses the %s of %j', (field, window) => {
  expect(refusedFields(() => aShare(window))).toEqual([field]);
});

it('may end as late as 2999', () => {
  const window = { startsAt: hoursOn(1), endsAt: new Date('2999-12-31') };

  expect(aShare(window).snapshot()).toMatchObject(window);
});

it('may have a start and no end', () => {
  expect(aShare({ startsAt: hoursOn(1) }).snapshot()).toMatchObject({
    startsAt: hoursOn(1),
    endsAt: null,
  });
});

it.each([
  [null, [], null],
  [null, [{ startsAt: NOW }], 'carer'],
  [null, [{ startsAt: hoursOn(1) }], null],
  [null, [{ endsAt: NOW }], null],
  [null, [{ role: 'viewer', endsAt: hoursOn(1) }, { endsAt: NOW }], 'viewer'],
  ['viewer', [{}], 'carer'],
  ['editor', [{}], 'editor'],
])('the member %s with the shares %j is a %s', (asMember, held, role) => {
  expect(roleAt(NOW, asMember, held.map(shareTerms))).toBe(role);
});

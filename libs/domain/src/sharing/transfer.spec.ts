import { anAnimal, NOW } from '#test/fakers/entities';
import { anOpening, aTransfer } from '#test/fakers/sharing';
import { problemFrom } from '#test/support/rules';
import { OfferErrors } from '../offers/offer-errors.js';
import { TransferErrors } from './sharing-errors.js';
import { Transfer } from './transfer.js';

const THEIRS = { accountId: 'theirs', hasReference: false };

it.each([
  ['Mabel', false, { name: 'Mabel', reference: 'A-1' }],
  ['Mabel', true, { name: 'Mabel', reference: null }],
  [null, true, { name: 'A-1', reference: null }],
])('moves %s where its reference is taken: %s', (name, hasReference, expected) => {
  const animal = anAnimal({ name, reference: 'A-1' });
  const { accountId: fromAccountId, animalId } = animal.keys;

  aTransfer().handOver(animal, 'owner', { ...THEIRS, hasReference });

  expect(animal.snapshot()).toMatchObject({ accountId: 'theirs', ...expected });
  expect(animal.pullEvents()).toEqual([
    { type: 'animal.transferred', data: { animalId, accountId: 'theirs', fromAccountId } },
  ]);
});

it('is void without an owner behind it, or for a deleted animal', () => {
  const deleted = anAnimal();
  deleted.delete(NOW);
  const refusal = (animal, role) => problemFrom(() => aTransfer().handOver(animal, role, THEIRS));

  expect(refusal(anAnimal(), 'editor')).toBe(OfferErrors.void);
  expect(refusal(anAnimal(), null)).toBe(OfferErrors.void);
  expect(refusal(deleted, 'owner')).toBe(OfferErrors.void);
});

it('does not go into the account that offers it', () => {
  const handOver = () => aTransfer().handOver(anAnimal(), 'owner', { accountId: 'ours' });

  expect(problemFrom(handOver)).toBe(TransferErrors.sameAccount);
});

it('cannot be revoked once it is accepted', () => {
  const transfer = Transfer.extend(anOpening(), 'mabel');
  transfer.accept('sam', NOW);

  expect(problemFrom(() => transfer.revoke())).toBe(OfferErrors.used);
});

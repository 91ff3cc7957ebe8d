import { anything, instance, verify, when } from 'ts-mockito';
import { failure, success } from '#domain/kernel/result';
import { OfferErrors } from '#domain/offers/offer-errors';
import { anAnimal } from '#test/fakers/entities';
import { aShare, aTransfer } from '#test/fakers/sharing';
import { mockPort } from '#test/support/mocks';
import { AcceptTransferHandler } from './accept-transfer.js';

function setUp(animal, offerer = { role: 'owner' }) {
  const ports = Array.from({ length: 7 }, () => mockPort());
  const [transfers, shares, animals, destination, rights, offers, unitOfWork] = ports;
  const [share, rival] = [aShare(), aTransfer()];
  when(offers.accept(anything(), 'secret')).thenResolve(aTransfer());
  when(animals.find('mabel')).thenResolve(animal);
  when(rights.onAccount('kim', 'ours')).thenResolve(offerer);
  when(destination.hasReference('taken')).thenResolve(true);
  when(destination.animal(anything())).thenResolve({ role: 'owner' });
  when(shares.findStanding()).thenResolve([share]);
  when(transfers.findAllUnanswered()).thenResolve([rival]);
  const handler = new AcceptTransferHandler(...ports.map((port) => instance(port)));
  const accept = () => handler.execute({ token: 'secret', accountId: 'theirs' });
  return { accept, transfers, shares, animals, unitOfWork, share, rival };
}

it.each([
  [null, null],
  ['taken', null],
  ['free', 'free'],
])('moves an animal whose reference is %s, and leaves it %s', async (reference, kept) => {
  const animal = anAnimal({ reference });
  const { accept, animals } = setUp(animal);

  expect(await accept()).toEqual(success({ role: 'owner' }));
  expect(animal.snapshot()).toMatchObject({ accountId: 'theirs', reference: kept });
  verify(animals.update(animal)).once();
});

it('then ends its shares and its other transfers', async () => {
  const { accept, transfers, shares, unitOfWork, share, rival } = setUp(anAnimal());

  await accept();

  expect([share.isRevoked, rival.isRevoked]).toEqual([true, true]);
  verify(shares.update(share)).once();
  verify(transfers.update(rival)).once();
  verify(unitOfWork.saveChanges()).twice();
});

it('is void when the animal, or whoever offered it, has left the account', async () => {
  expect(await setUp(null).accept()).toEqual(failure(OfferErrors.void));
  await expect(setUp(anAnimal(), null).accept()).rejects.toThrow(OfferErrors.void.message);
});

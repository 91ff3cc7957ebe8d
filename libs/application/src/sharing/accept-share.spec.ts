import { anything, instance, verify, when } from 'ts-mockito';
import { OfferErrors } from '#domain/offers/offer-errors';
import { aShare } from '#test/fakers/sharing';
import { mockPort } from '#test/support/mocks';
import { AcceptShareHandler } from './accept-share.js';

function setUp(animal, offerer = { role: 'owner' }) {
  const ports = Array.from({ length: 5 }, () => mockPort());
  const [, animals, rights, offers, unitOfWork] = ports;
  when(offers.accept(anything(), 'secret')).thenResolve(aShare());
  when(animals.find('mabel')).thenResolve(animal);
  when(rights.onAccount('kim', 'ours')).thenResolve(offerer);
  const handler = new AcceptShareHandler(...ports.map((port) => instance(port)));
  return { unitOfWork, accept: () => handler.execute({ token: 'secret' }) };
}

it('saves the accepted share, and answers with it', async () => {
  const { accept, unitOfWork } = setUp({ isDeleted: false });

  const result = await accept();

  expect(result.value).toMatchObject({ animalId: 'mabel', role: 'carer' });
  verify(unitOfWork.saveChanges()).once();
});

it.each([
  [{ isDeleted: true }, { role: 'owner' }],
  [{ isDeleted: false }, null],
])('saves nothing when the animal is %j and its offerer %j', async (animal, offerer) => {
  const { accept, unitOfWork } = setUp(animal, offerer);

  await expect(accept()).rejects.toMatchObject({ problem: OfferErrors.void });
  verify(unitOfWork.saveChanges()).never();
});

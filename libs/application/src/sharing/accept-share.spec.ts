import { anything, instance, verify, when } from 'ts-mockito';
import { failure } from '#domain/kernel/result';
import { OfferErrors } from '#domain/offers/offer-errors';
import { aShare } from '#test/fakers/sharing';
import { mockPort } from '#test/support/mocks';
import { AcceptShareHandler } from './accept-share.js';

async function accept(animal) {
  const ports = [mockPort(), mockPort(), mockPort(), mockPort()];
  const [, animals, offers, unitOfWork] = ports;
  when(offers.accept(anything(), 'secret')).thenResolve(aShare());
  when(animals.find('mabel')).thenResolve(animal);
  const handler = new AcceptShareHandler(...ports.map((port) => instance(port)));
  return { unitOfWork, result: await handler.execute({ token: 'secret' }) };
}

it('saves the accepted share, and answers with it', async () => {
  const { result, unitOfWork } = await accept({ isDeleted: false });

  expect(result.value).toMatchObject({ animalId: 'mabel', role: 'carer' });
  verify(unitOfWork.saveChanges()).once();
});

it.each([null, { isDeleted: true }])('is void when the animal is %j', async (animal) => {
  const { result, unitOfWork } = await accept(animal);

  expect(result).toEqual(failure(OfferErrors.void));
  verify(unitOfWork.saveChanges()).never();
});

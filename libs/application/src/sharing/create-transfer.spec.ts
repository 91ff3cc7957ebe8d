import { anything, verify } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure } from '#domain/kernel/result';
import { offering } from '#test/support/offer-ports';
import { CreateTransferHandler } from './create-transfer.js';

const COMMAND = { animalId: 'mabel', email: 'Sam@Example.org' };

it('saves an offer that says who offers which animal, and answers with its token', async () => {
  const { handler, offers, unitOfWork, letter } = offering(CreateTransferHandler);

  const { value } = await handler.execute(COMMAND);

  expect(value).toMatchObject({ ...COMMAND, email: 'sam@example.org', token: 'secret' });
  expect(letter()).toMatch(/Kim.*Mabel/);
  verify(unitOfWork.saveChanges()).calledAfter(offers.extend(anything(), anything()));
});

it('offers nothing when the animal has just gone', async () => {
  const { handler, offers } = offering(CreateTransferHandler, 'former owner');

  expect(await handler.execute(COMMAND)).toEqual(failure(AnimalErrors.notFound));
  verify(offers.extend(anything(), anything())).never();
});

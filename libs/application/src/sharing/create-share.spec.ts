import { anything, verify } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure } from '#domain/kernel/result';
import { offering } from '#test/support/offer-ports';
import { CreateShareHandler } from './create-share.js';

const COMMAND = { animalId: 'mabel', email: 'Sam@Example.org', role: 'carer' };

it('saves an offer that says who offers which animal, and answers with its token', async () => {
  const { handler, offers, unitOfWork, letter } = offering(CreateShareHandler);

  const { value } = await handler.execute(COMMAND);

  expect(value).toMatchObject({ ...COMMAND, email: 'sam@example.org', token: 'secret' });
  expect(letter()).toMatch(/Kim.*Mabel/);
  verify(unitOfWork.saveChanges()).calledAfter(offers.extend(anything(), anything()));
});

it('offers nothing when the animal has just gone', async () => {
  const { handler, offers } = offering(CreateShareHandler, 'former owner');

  expect(await handler.execute(COMMAND)).toEqual(failure(AnimalErrors.notFound));
  verify(offers.extend(anything(), anything())).never();
});

it("keeps the window in UTC, and mails it in the animal's zone", async () => {
  const { handler, letter } = offering(CreateShareHandler);
  const window = { startsAt: '2026-07-01T09:00:00+01:00', endsAt: '2026-07-08T16:00:00Z' };

  const { value } = await handler.execute({ ...COMMAND, ...window });

  expect(value.startsAt).toBe('2026-07-01T08:00:00.000Z');
  expect(letter()).toMatch(/begins on 1 July 2026.*10:00.*end on 8 July 2026.*18:00/);
});

import { anything, capture, verify, when } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { success } from '#domain/kernel/result';
import { fakeAnimal } from '#test/fakers/input';
import { animalPorts } from '#test/support/animal-ports';
import { fixedClock } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { CreateAnimalCommand, CreateAnimalHandler } from './create-animal.js';

function setUp() {
  const ports = animalPorts();
  when(ports.animals.nextId()).thenReturn('new-id');
  const handler = new CreateAnimalHandler(...ports.instances, fixedClock());
  const create = (fields) =>
    handler.execute(requestOf(CreateAnimalCommand, { accountId: 'home', ...fakeAnimal(fields) }));
  return { ...ports, create };
}

describe('CreateAnimalHandler', () => {
  it('saves the animal in the account, then reads it back', async () => {
    const { animals, readModel, unitOfWork, create } = setUp();

    expect(await create({ name: 'Mabel' })).toEqual(success({ id: 'new-id' }));

    expect(capture(animals.add).last()[0].snapshot()).toMatchObject({
      id: 'new-id',
      accountId: 'home',
      name: 'Mabel',
    });
    verify(unitOfWork.saveChanges()).calledAfter(animals.add(anything()));
    verify(readModel.get('new-id')).calledAfter(unitOfWork.saveChanges());
  });

  it('keeps an id that the client chose', async () => {
    expect(await setUp().create({ id: 'chosen' })).toEqual(success({ id: 'chosen' }));
  });

  it("refuses a birth after the account's today", async () => {
    const { unitOfWork, create } = setUp();

    await expect(create({ dateOfBirth: '2026-03-15' })).rejects.toMatchObject({
      problem: AnimalErrors.bornInFuture,
    });
    verify(unitOfWork.saveChanges()).never();
  });
});

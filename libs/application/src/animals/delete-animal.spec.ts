import { anything, instance, verify } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure, success } from '#domain/kernel/result';
import { anAnimal, NOW } from '#test/fakers/entities';
import { animalPorts } from '#test/support/animal-ports';
import { fixedClock } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { DeleteAnimalCommand, DeleteAnimalHandler } from './delete-animal.js';

function remove({ animals, unitOfWork }, animalId) {
  const handler = new DeleteAnimalHandler(instance(animals), instance(unitOfWork), fixedClock());
  return handler.execute(requestOf(DeleteAnimalCommand, { animalId }));
}

describe('DeleteAnimalHandler', () => {
  it('marks the animal as deleted, and keeps its row', async () => {
    const animal = anAnimal();
    const ports = animalPorts(animal);

    expect(await remove(ports, animal.id)).toEqual(success());

    expect(animal.snapshot().deletedAt).toBe(NOW);
    verify(ports.unitOfWork.saveChanges()).calledAfter(ports.animals.update(animal));
    verify(ports.animals.remove(anything())).never();
  });

  it('fails for an animal that is not there', async () => {
    expect(await remove(animalPorts(), 'gone')).toEqual(failure(AnimalErrors.notFound));
  });
});

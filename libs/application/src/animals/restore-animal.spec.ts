import { verify } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure, success } from '#domain/kernel/result';
import { anAnimal, NOW } from '#test/fakers/entities';
import { animalPorts } from '#test/support/animal-ports';
import { requestOf } from '../mediator/request.js';
import { RestoreAnimalCommand, RestoreAnimalHandler } from './restore-animal.js';

const restore = ({ instances }, animalId) =>
  new RestoreAnimalHandler(...instances).execute(requestOf(RestoreAnimalCommand, { animalId }));

describe('RestoreAnimalHandler', () => {
  it('brings a deleted animal back', async () => {
    const animal = anAnimal();
    animal.delete(NOW);
    const ports = animalPorts(animal);

    expect(await restore(ports, animal.id)).toEqual(success({ id: animal.id }));

    expect(animal.snapshot().deletedAt).toBeNull();
    verify(ports.unitOfWork.saveChanges()).calledAfter(ports.animals.update(animal));
  });

  it('fails for an animal that is not there', async () => {
    expect(await restore(animalPorts(), 'gone')).toEqual(failure(AnimalErrors.notFound));
  });
});

import { verify } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure, success } from '#domain/kernel/result';
import { anAnimal } from '#test/fakers/entities';
import { animalPorts } from '#test/support/animal-ports';
import { fixedClock } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { UpdateAnimalCommand, UpdateAnimalHandler } from './update-animal.js';

function setUp() {
  const animal = anAnimal({ name: 'Mabel', colour: 'Blue' });
  const ports = animalPorts(animal);
  const handler = new UpdateAnimalHandler(...ports.instances, fixedClock());
  const update = (fields) =>
    handler.execute(requestOf(UpdateAnimalCommand, { animalId: animal.id, ...fields }));
  return { ...ports, animal, update };
}

describe('UpdateAnimalHandler', () => {
  it('saves the fields that are named, then reads the animal back', async () => {
    const { animal, animals, readModel, unitOfWork, update } = setUp();

    expect(await update({ breed: 'Manx', colour: null })).toEqual(success({ id: animal.id }));

    expect(animal.snapshot()).toMatchObject({ name: 'Mabel', breed: 'Manx', colour: null });
    verify(unitOfWork.saveChanges()).calledAfter(animals.update(animal));
    verify(readModel.get(animal.id)).calledAfter(unitOfWork.saveChanges());
  });

  it('fails for an animal that is not there', async () => {
    expect(await setUp().update({ animalId: 'gone' })).toEqual(failure(AnimalErrors.notFound));
  });
});

import { instance, when } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import type { AnimalReadModel } from './animal-read-model.js';
import { GetAnimalHandler, GetAnimalQuery } from './get-animal.js';

function readAnimal(stored) {
  const animals = mockPort<AnimalReadModel>();
  when(animals.get('the-animal')).thenResolve(stored);
  const query = requestOf(GetAnimalQuery, { animalId: 'the-animal' });
  return new GetAnimalHandler(instance(animals)).execute(query);
}

describe('GetAnimalHandler', () => {
  it('answers with the animal', async () => {
    expect(await readAnimal({ id: 'the-animal' })).toEqual(success({ id: 'the-animal' }));
  });

  it('fails when the animal has just gone', async () => {
    expect(await readAnimal(null)).toEqual(failure(AnimalErrors.notFound));
  });
});

import { anything, instance, when } from 'ts-mockito';
import type { AnimalReadModel } from '#application/animals/animal-read-model';
import type { AnimalRepository } from '#domain/animals/animal-repository';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { mockPort } from './mocks.js';

/** The mocked ports of a command on an animal. The read model answers with the id it is asked for. */
export function animalPorts(stored?) {
  const animals = mockPort<AnimalRepository>();
  const readModel = mockPort<AnimalReadModel>();
  const unitOfWork = mockPort<UnitOfWork>();
  if (stored) when(animals.find(stored.id)).thenResolve(stored);
  when(readModel.get(anything())).thenCall(async (id) => ({ id }));
  const instances = [instance(animals), instance(readModel), instance(unitOfWork)] as const;
  return { animals, readModel, unitOfWork, instances };
}

import { anything, capture, instance, verify, when } from 'ts-mockito';
import type { AnimalRepository } from '#domain/animals/animal-repository';
import type { KnownAnimals } from '#domain/imports/matching/known-animals';
import type { WeightRepository } from '#domain/weights/weight-repository';
import { anAnimal } from '#test/fakers/entities';
import { aRunningImport, readTable } from '#test/fakers/imports';
import { workerPorts } from '#test/support/import-worker';
import { mockPort } from '#test/support/mocks';
import { ImportRowsHandler } from './import-rows.js';

const PROGRESS = {
  rowsDone: 2,
  animalsCreated: 1,
  animalsUpdated: 1,
  weightsCreated: 1,
  warningCount: 1,
};

async function send(options) {
  const { rows, columns } = readTable([
    'ID|Name|Species|Date|kg',
    '1|Renamed|cat|2024-01-31|heavy',
    '2|Rex|dog|2024-01-31|9',
  ]);
  const [run, animal] = [aRunningImport(options, columns), anAnimal({ species: 'cat' })];
  const { ports, turn, ...mocks } = workerPorts(run);
  const [known, animals, weights] = [
    mockPort<KnownAnimals>(),
    mockPort<AnimalRepository>(),
    mockPort<WeightRepository>(),
  ];
  when(known.find(run, anything())).thenResolve([{ animal, keys: ['id:1'], isNew: false }]);
  when(animals.nextId()).thenReturn('new-id');

  const handler = new ImportRowsHandler(
    ...ports.toSpliced(1, 0, ...[known, animals, weights].map(instance)),
  );
  const { value } = await handler.execute({ ...turn, rows });
  return { ...mocks, value, run, animal, known, animals, weights };
}

describe('ImportRowsHandler', () => {
  it('saves animals, links, weights, warnings and progress at once', async () => {
    const { value, animal, imports, known, animals, weights, unitOfWork } = await send({});

    expect(value).toMatchObject(PROGRESS);
    verify(animals.update(animal)).calledBefore(animals.add(anything()));
    expect(capture(known.link).last()[1]).toEqual([{ key: 'id:2', animalId: 'new-id' }]);
    expect(capture(weights.add).last()[0].snapshot()).toMatchObject({
      animalId: 'new-id',
      value: 9,
    });
    expect(capture(imports.addWarnings).last().slice(1)).toMatchObject([0, [{ value: 'heavy' }]]);
    verify(unitOfWork.saveChanges()).once();
  });

  it('counts the same in a rehearsal, and saves only drafts', async () => {
    const { value, known, animals, weights } = await send({ dryRun: true });

    expect(value).toMatchObject(PROGRESS);
    expect(capture(known.draft).last()[1]).toHaveLength(2);
    verify(animals.add(anything())).never();
    verify(animals.update(anything())).never();
    verify(weights.add(anything())).never();
  });
});

import { anything, capture, instance, verify, when } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import type { AnimalRepository } from '#domain/animals/animal-repository';
import { ImportErrors } from '#domain/imports/import-errors';
import type { ImportRepository } from '#domain/imports/import-repository';
import { failure } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anAnimal, anId, NOW } from '#test/fakers/entities';
import { fixedClock, mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import type { Sheets } from './sheets.js';
import { StartImportHandler } from './start-import.js';

const file = Buffer.from('Name\nMiso');

function setUp() {
  const [imports, animals] = [mockPort<ImportRepository>(), mockPort<AnimalRepository>()];
  const [sheets, unitOfWork] = [mockPort<Sheets>(), mockPort<UnitOfWork>()];
  const ports = [imports, animals, sheets, unitOfWork, mockPort<RequestContext>()].map(instance);
  const start = (fields) =>
    new StartImportHandler(...ports, fixedClock()).execute({ accountId: anId(), file, ...fields });
  return { imports, animals, sheets, unitOfWork, start };
}

describe('StartImportHandler', () => {
  it('queues the file with its options', async () => {
    const { imports, unitOfWork, start } = setUp();

    const result = await start({ dryRun: true, source: ' north ', 'column.name': ' Who ' });

    expect(result).toMatchObject({ value: { status: 'queued', dryRun: true, rowsTotal: null } });
    const [run] = capture(imports.add).last();
    expect(run.options).toEqual({ dryRun: true, source: 'north', columns: { name: 'Who' } });
    verify(unitOfWork.saveChanges()).calledAfter(imports.addUpload(run, file));
  });

  it('passes on every option, for its account', async () => {
    const { imports, animals, start } = setUp();
    const reading = { dateOrder: 'dmy', decimalMark: 'comma', weightUnit: 'g', sheet: 'Cats' };
    const options = { ...reading, strict: true, species: 'cat', animalId: 'mabel' };
    when(animals.find('mabel')).thenResolve(anAnimal());

    await start({ accountId: 'home', ...options });

    expect(capture(imports.add).last()[0]).toMatchObject({ accountId: 'home', options });
  });

  it('refuses what is no table', async () => {
    const { imports, sheets, start } = setUp();
    when(sheets.inspect(file)).thenReturn(ImportErrors.notATable);
    expect(await start({})).toEqual(failure(ImportErrors.notATable));
    verify(imports.add(anything())).never();
  });

  it('refuses the log of an animal that is unknown or deleted', async () => {
    const { animals, start } = setUp();
    const animal = anAnimal();
    when(animals.find(animal.id)).thenResolve(animal);
    expect(await start({ animalId: animal.id })).toMatchObject({ value: { dryRun: false } });

    animal.delete(NOW);
    expect(await start({ animalId: animal.id })).toEqual(failure(AnimalErrors.notFound));
    expect(await start({ animalId: anId() })).toEqual(failure(AnimalErrors.notFound));
  });
});

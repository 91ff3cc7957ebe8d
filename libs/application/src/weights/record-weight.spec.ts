import { anything, capture, instance, verify, when } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import type { AnimalRepository } from '#domain/animals/animal-repository';
import { failure } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { WeightErrors } from '#domain/weights/weight-errors';
import type { WeightRepository } from '#domain/weights/weight-repository';
import { anAnimal, anId } from '#test/fakers/entities';
import { fakeWeighing } from '#test/fakers/input';
import { fixedClock, mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { RecordWeightCommand, RecordWeightHandler } from './record-weight.js';

function setUp() {
  const animal = anAnimal();
  const animals = mockPort<AnimalRepository>();
  const weights = mockPort<WeightRepository>();
  const unitOfWork = mockPort<UnitOfWork>();
  when(animals.find(animal.id)).thenResolve(animal);
  when(weights.nextId()).thenReturn('new-id');

  const handler = new RecordWeightHandler(
    instance(animals),
    instance(weights),
    instance(unitOfWork),
    fixedClock(),
  );
  const record = (fields) =>
    handler.execute(
      requestOf(RecordWeightCommand, { animalId: animal.id, ...fakeWeighing(fields) }),
    );
  return { animal, weights, unitOfWork, record };
}

describe('RecordWeightHandler', () => {
  it('saves the weight as entered, and answers with its grams', async () => {
    const { animal, weights, unitOfWork, record } = setUp();

    const result = await record({ value: 12.5, unit: 'lb' });

    expect(result).toMatchObject({
      value: { id: 'new-id', animalId: animal.id, value: 12.5, grams: 5669.905, note: null },
    });
    expect(capture(weights.add).last()[0].snapshot()).toMatchObject(animal.keys);
    verify(unitOfWork.saveChanges()).calledAfter(weights.add(anything()));
  });

  it('keeps an id that the client chose', async () => {
    const id = anId();

    expect(await setUp().record({ id })).toMatchObject({ value: { id } });
  });

  it('fails for an animal that is not there', async () => {
    const { unitOfWork, record } = setUp();

    expect(await record({ animalId: anId() })).toEqual(failure(AnimalErrors.notFound));
    verify(unitOfWork.saveChanges()).never();
  });

  it("refuses a date after the account's today", async () => {
    const { unitOfWork, record } = setUp();

    await expect(record({ measuredOn: '2026-03-15' })).rejects.toMatchObject({
      problem: WeightErrors.measuredInFuture,
    });
    verify(unitOfWork.saveChanges()).never();
  });
});

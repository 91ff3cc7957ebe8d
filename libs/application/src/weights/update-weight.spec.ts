import { instance, verify, when } from 'ts-mockito';
import { failure } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { WeightErrors } from '#domain/weights/weight-errors';
import type { WeightRepository } from '#domain/weights/weight-repository';
import { aWeightEntry } from '#test/fakers/entities';
import { fixedClock, mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { UpdateWeightCommand, UpdateWeightHandler } from './update-weight.js';

describe('UpdateWeightHandler', () => {
  const entry = aWeightEntry({ value: 4, note: 'Wet' });
  const [weights, unitOfWork] = [mockPort<WeightRepository>(), mockPort<UnitOfWork>()];
  when(weights.find(entry.id)).thenResolve(entry);
  const handler = new UpdateWeightHandler(instance(weights), instance(unitOfWork), fixedClock());
  const correct = (weightId) =>
    handler.execute(requestOf(UpdateWeightCommand, { weightId, value: 4.3 }));

  it('saves the correction, and answers with the new grams', async () => {
    expect(await correct(entry.id)).toMatchObject({ value: { grams: 4300, note: 'Wet' } });
    verify(unitOfWork.saveChanges()).calledAfter(weights.update(entry));
  });

  it('fails for a weight that is not there', async () => {
    expect(await correct('gone')).toEqual(failure(WeightErrors.notFound));
  });
});

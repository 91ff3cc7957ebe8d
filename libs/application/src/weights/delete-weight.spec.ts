import { instance, verify, when } from 'ts-mockito';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { WeightErrors } from '#domain/weights/weight-errors';
import type { WeightRepository } from '#domain/weights/weight-repository';
import { aWeightEntry } from '#test/fakers/entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { DeleteWeightCommand, DeleteWeightHandler } from './delete-weight.js';

describe('DeleteWeightHandler', () => {
  const weights = mockPort<WeightRepository>();
  const unitOfWork = mockPort<UnitOfWork>();
  const writer = new RecordWriter(instance(mockPort()), instance(unitOfWork));
  const handler = new DeleteWeightHandler(instance(weights), writer);
  const remove = (weightId) => handler.execute(requestOf(DeleteWeightCommand, { weightId }));

  it('removes the weight', async () => {
    const entry = aWeightEntry();
    when(weights.find(entry.id)).thenResolve(entry);

    expect(await remove(entry.id)).toEqual(success());
    verify(unitOfWork.saveChanges()).calledAfter(weights.remove(entry));
  });

  it('fails for a weight that is not there', async () => {
    expect(await remove('gone')).toEqual(failure(WeightErrors.notFound));
  });
});

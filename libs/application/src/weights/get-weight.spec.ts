import { instance, when } from 'ts-mockito';
import { WeightErrors } from '#domain/weights/weight-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import type { WeightReadModel } from './weight-read-model.js';
import { GetWeightHandler, GetWeightQuery } from './get-weight.js';

function readWeight(stored) {
  const weights = mockPort<WeightReadModel>();
  when(weights.get('the-weight')).thenResolve(stored);
  const query = requestOf(GetWeightQuery, { weightId: 'the-weight' });
  return new GetWeightHandler(instance(weights)).execute(query);
}

describe('GetWeightHandler', () => {
  it('answers with the weight', async () => {
    expect(await readWeight({ id: 'the-weight' })).toEqual(success({ id: 'the-weight' }));
  });

  it('fails when the weight has just gone', async () => {
    expect(await readWeight(null)).toEqual(failure(WeightErrors.notFound));
  });
});

import { instance, when } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { GetWeightTrendHandler, GetWeightTrendQuery } from './get-weight-trend.js';
import type { WeightReadModel } from './weight-read-model.js';

function trendBetween(from, to) {
  const weights = mockPort<WeightReadModel>();
  when(weights.series('mabel', from, to)).thenResolve([{ grams: 4000 }, { grams: 4200 }]);
  const query = requestOf(GetWeightTrendQuery, { animalId: 'mabel', from, to });
  return new GetWeightTrendHandler(instance(weights)).execute(query);
}

describe('GetWeightTrendHandler', () => {
  it('answers with the trend of the period', async () => {
    expect(await trendBetween('2025-01-01', '2025-12-31')).toMatchObject({
      value: { changeGrams: 200, direction: 'gain' },
    });
  });

  it('refuses a period that ends before it starts', async () => {
    await expect(trendBetween('2025-12-31', '2025-01-01')).rejects.toThrow('to must not be before');
  });
});

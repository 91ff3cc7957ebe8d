import { instance, objectContaining, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { ListWeightsHandler, ListWeightsQuery } from './list-weights.js';
import type { WeightReadModel } from './weight-read-model.js';

describe('ListWeightsHandler', () => {
  it("answers with the wanted page of the animal's weights", async () => {
    const weights = mockPort<WeightReadModel>();
    const found = { items: [{ grams: 4200 }], nextCursor: null };
    when(weights.list('mabel', objectContaining({ limit: 5 }))).thenResolve(found);
    const query = requestOf(ListWeightsQuery, { animalId: 'mabel', limit: 5 });

    expect(await new ListWeightsHandler(instance(weights)).execute(query)).toEqual(success(found));
  });
});

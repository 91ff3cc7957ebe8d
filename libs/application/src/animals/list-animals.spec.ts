import { instance, objectContaining, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import type { AnimalReadModel } from './animal-read-model.js';
import { ListAnimalsHandler, ListAnimalsQuery } from './list-animals.js';

describe('ListAnimalsHandler', () => {
  it('answers with the page for its filter', async () => {
    const filter = { q: 'ma', species: 'cat', sort: '-createdAt', limit: 1, cursor: 'here' };
    const page = { items: [{ name: 'Mabel' }], nextCursor: 'there' };
    const animals = mockPort<AnimalReadModel>();
    when(animals.list(objectContaining(filter))).thenResolve(page);

    const result = await new ListAnimalsHandler(instance(animals)).execute(
      requestOf(ListAnimalsQuery, { accountId: 'home', ...filter }),
    );

    expect(result).toEqual(success(page));
  });
});

import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { contextInAccount } from '#test/support/callers';
import { mockPort } from '#test/support/mocks';
import { ListSharedAnimalsHandler } from './list-shared-animals.js';

it('gives the page of what is shared with the caller', async () => {
  const [animals, query, page] = [mockPort(), { limit: 1 }, { items: [{}], nextCursor: 'next' }];
  when(animals.list('sam', query)).thenResolve(page);
  const handler = new ListSharedAnimalsHandler(instance(animals), contextInAccount('sam', 'own'));

  expect(await handler.execute(query)).toEqual(success(page));
});

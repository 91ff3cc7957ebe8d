import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { ListChangesHandler } from './list-changes.js';

it.each([
  [{ after: 7 }, 7],
  [{}, 0],
])('answers %j with the feed after %i', async (query, after) => {
  const [changes, page] = [mockPort(), { items: [{}], nextCursor: 'next' }];
  when(changes.feed(after, query)).thenResolve(page);

  expect(await new ListChangesHandler(instance(changes)).execute(query)).toEqual(success(page));
});

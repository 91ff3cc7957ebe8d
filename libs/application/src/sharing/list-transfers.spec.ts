import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { ListTransfersHandler } from './list-transfers.js';

it('gives the page that was asked for', async () => {
  const [readModel, query, page] = [mockPort(), { limit: 1 }, { items: [{}], nextCursor: 'next' }];
  when(readModel.listUnanswered(query)).thenResolve(page);

  expect(await new ListTransfersHandler(instance(readModel)).execute(query)).toEqual(success(page));
});

import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { GetHistoryHandler } from './get-history.js';

it('gives the page that was asked for', async () => {
  const [readModel, query, page] = [mockPort(), { limit: 1 }, { items: [{}], nextCursor: 'next' }];
  when(readModel.history(query)).thenResolve(page);

  expect(await new GetHistoryHandler(instance(readModel)).execute(query)).toEqual(success(page));
});

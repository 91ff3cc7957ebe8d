import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { ListSharesHandler } from './list-shares.js';

it('gives the page that was asked for', async () => {
  const [readModel, query, page] = [mockPort(), { limit: 1 }, { items: [{}], nextCursor: 'next' }];
  when(readModel.listStanding(query)).thenResolve(page);

  expect(await new ListSharesHandler(instance(readModel)).execute(query)).toEqual(success(page));
});

import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { NOW } from '#test/fakers/entities';
import { fixedClock, mockPort } from '#test/support/mocks';
import type { ExpiredRows } from './expired-rows.js';
import { PruneHandler } from './prune.js';

it('PruneHandler deletes what has expired by now, and says how much', async () => {
  const expired = mockPort<ExpiredRows>();
  when(expired.deleteSome(NOW)).thenResolve(3);

  expect(await new PruneHandler(instance(expired), fixedClock()).execute()).toEqual(success(3));
});

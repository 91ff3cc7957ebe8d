import { instance, when } from 'ts-mockito';
import { failure, success } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { mockPort } from '#test/support/mocks';
import { CheckReadinessHandler } from './check-readiness.js';
import type { DatabaseProbe } from './database-probe.js';
import type { Dependencies } from './dependencies.js';

function check(isDatabaseUp, states) {
  const [database, dependencies] = [mockPort<DatabaseProbe>(), mockPort<Dependencies>()];
  when(database.isUp()).thenResolve(isDatabaseUp);
  when(dependencies.states()).thenReturn(states);
  return new CheckReadinessHandler(instance(database), instance(dependencies)).execute();
}

describe('CheckReadinessHandler', () => {
  it('fails without the database', async () => {
    expect(await check(false, {})).toEqual(failure(StorageErrors.unavailable));
  });

  it.each([
    ['ok', { redis: 'up' }],
    ['degraded', { redis: 'up', rabbitmq: 'degraded' }],
  ])('is ready, and %s, with %j', async (status, states) => {
    const dependencies = { database: 'up', ...states };

    expect(await check(true, states)).toEqual(success({ status, dependencies }));
  });
});

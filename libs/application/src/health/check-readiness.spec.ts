import { instance, when } from 'ts-mockito';
import { failure, success } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { mockPort } from '#test/support/mocks';
import { CheckReadinessHandler } from './check-readiness.js';
import type { DatabaseProbe } from './database-probe.js';

describe('CheckReadinessHandler', () => {
  it('is ready exactly while the database is up', async () => {
    const database = mockPort<DatabaseProbe>();
    when(database.isUp()).thenResolve(true, false);
    const handler = new CheckReadinessHandler(instance(database));

    expect(await handler.execute()).toEqual(success({ status: 'ok' }));
    expect(await handler.execute()).toEqual(failure(StorageErrors.unavailable));
  });
});

import { Injectable } from '@nestjs/common';
import { anyone } from '#application/access/policies';
import { Allowed } from '#application/access/policy';
import { CheckReadinessQuery } from '#application/health/check-readiness';
import { DatabaseProbe } from '#application/health/database-probe';
import { CommandHandler } from '#application/mediator/handler';
import { Command } from '#application/mediator/request';
import { Implements } from '#application/wiring/implements';
import { failure, success } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { startApplication } from '../support/application.js';

@Allowed(anyone)
class WagCommand extends Command<string> {}

@CommandHandler(WagCommand)
class WagHandler {
  execute = async () => success('wagged');
}

@CommandHandler(WagCommand)
class RivalHandler extends WagHandler {}

class UnguardedCommand extends Command {}

@CommandHandler(UnguardedCommand)
class UnguardedHandler extends WagHandler {}

@Injectable()
@Implements(DatabaseProbe)
class DeadProbe {
  isUp = async () => false;
}

it.each([
  ['WagCommand has no handler', [WagCommand]],
  ['WagCommand has 2 handlers: WagHandler, RivalHandler', [WagHandler, RivalHandler]],
  ['UnguardedCommand declares no access policy', [UnguardedHandler]],
])('does not start when %s', async (message, classes) => {
  await expect(startApplication({ classes })).rejects.toThrow(message);
});

describe('a whole application', () => {
  let app;
  beforeAll(async () => (app = await startApplication({ classes: [WagHandler, DeadProbe] })));
  afterAll(() => app.stop());

  it('finds a handler that nothing lists, and runs a request with no fields', async () => {
    expect(await app.send(WagCommand)).toEqual(success('wagged'));
  });

  it('gives a port to the last class that implements it', async () => {
    expect(await app.send(CheckReadinessQuery)).toEqual(failure(StorageErrors.unavailable));
  });

  it('runs its own use cases beside them', async () => {
    const kim = await app.signUp();

    expect(await kim.addAnimal({ name: 'Mabel' })).toMatchObject({ name: 'Mabel', role: 'owner' });
  });
});

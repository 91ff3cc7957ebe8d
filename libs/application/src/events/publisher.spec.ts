import { setImmediate as nextTurn } from 'node:timers/promises';
import { capture, instance } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import type { Logger } from '../logging/logger.js';
import { Providers } from '../wiring/providers.js';
import { EventHandler } from './event-handler.js';
import { EventLoggingBehaviour } from './event-logging-behaviour.js';
import { Publisher } from './publisher.js';
import { Subscriptions } from './subscriptions.js';

const EVENT = { id: 'event', type: 'bell.rang', data: { secret: 'x' }, requestId: 'request' };

class Listener extends EventHandler {
  heard = [];

  constructor(
    readonly name,
    readonly events = [EVENT],
    readonly error = null,
  ) {
    super();
  }

  async handle(event) {
    await nextTurn();
    this.heard.push(event);
    if (this.error) throw this.error;
  }
}

function setUp(...providers) {
  const logger = mockPort<Logger>();
  const discovery = { getProviders: () => [{}, ...providers].map((one) => ({ instance: one })) };
  const modules = { get: () => new EventLoggingBehaviour(instance(logger)) };
  const publisher = new Publisher(new Subscriptions(new Providers(discovery)), modules);
  publisher.onModuleInit();
  return { publisher, logger };
}

describe('Publisher', () => {
  it('awaits every handler of the event, and reports each failure', async () => {
    const error = new Error('Asleep');
    const [cat, dog] = [
      new Listener('cat', [EVENT], error),
      new Listener('dog', [{ type: 'door.shut' }, EVENT]),
    ];
    const fish = new Listener('fish', [{ type: 'food.fell' }]);

    const failures = await setUp(cat, dog, fish).publisher.publish(EVENT);

    expect(failures).toEqual([{ handler: 'cat', error }]);
    expect([cat.heard, dog.heard, fish.heard]).toEqual([[EVENT], [EVENT], []]);
  });

  it('reaches only the handlers that are named, and none that is turned off', async () => {
    const [cat, dog, off] = [new Listener('cat'), new Listener('dog'), new Listener('off', [])];

    const failures = await setUp(cat, dog, off).publisher.publish(EVENT, ['dog', 'off']);

    expect(failures).toMatchObject([
      { handler: 'off', error: { message: 'No event handler is called "off".' } },
    ]);
    expect([cat.heard, dog.heard, off.heard]).toEqual([[], [EVENT], []]);
  });

  it("logs each attempt under its request's id, without the data", async () => {
    const error = new Error('Asleep');
    const { publisher, logger } = setUp(new Listener('cat', [EVENT], error), new Listener('dog'));

    await publisher.publish(EVENT);

    const line = { requestId: 'request', eventId: 'event', durationMs: expect.any(Number) };
    expect([capture(logger.info).last(), capture(logger.warn).last()]).toEqual([
      [{ ...line, handler: 'dog', outcome: 'ok' }, 'bell.rang'],
      [{ ...line, handler: 'cat', outcome: 'error', error }, 'bell.rang'],
    ]);
  });

  it('refuses to start when two handlers share a name', () => {
    expect(() => setUp(new Listener('cat'), new Listener('cat'))).toThrow('share the name "cat"');
  });
});

import { readFileSync } from 'node:fs';
import { anything, capture, instance, when } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import { systemCaller, type RequestContext } from '../context/request-context.js';
import { pauseAfter } from '../events/back-off.js';
import { AnnounceEventHandler } from './announce-event.js';
import type { Broker } from './broker.js';
import { CONTRACT } from './contract.js';

const event = {
  id: 'event-1',
  type: 'weight.recorded',
  requestId: 'request-1',
  occurredAt: new Date('2026-03-01T09:30:00Z'),
  data: { accountId: 'account-1', animalId: 'animal-1', weightId: 'weight-1', note: 'private' },
};

function setUp(isConfigured = true) {
  const [broker, context] = [mockPort<Broker>(), mockPort<RequestContext>()];
  when(broker.isConfigured).thenReturn(isConfigured);
  when(context.caller()).thenReturn({ ...systemCaller('request-1'), traceparent: 'trace-1' });
  return { broker, handler: new AnnounceEventHandler(instance(broker), instance(context)) };
}

describe('AnnounceEventHandler', () => {
  it('publishes a CloudEvent with the fields of the contract and no others', async () => {
    const { broker, handler } = setUp();
    await handler.handle(event);

    expect(capture(broker.publish).last()[0]).toEqual({
      specversion: '1.0',
      id: 'event-1',
      source: '/petfolio',
      type: 'petfolio.weight.recorded.v1',
      subject: 'weight-1',
      time: '2026-03-01T09:30:00.000Z',
      datacontenttype: 'application/json',
      requestid: 'request-1',
      traceparent: 'trace-1',
      data: { accountId: 'account-1', animalId: 'animal-1', weightId: 'weight-1' },
    });
  });

  it('fails when the broker does not confirm, and is soon tried again however often', async () => {
    const { broker, handler } = setUp();
    when(broker.publish(anything())).thenReject(new Error('No answer.'));

    await expect(handler.handle(event)).rejects.toThrow('No answer.');
    expect(pauseAfter(100_000, new Error('No answer.'), handler, 1)).toBe(2000);
  });

  it('is ready when the broker is', () => {
    const { broker, handler } = setUp();
    when(broker.isReady()).thenReturn(false, true);
    expect([handler.isReady(), handler.isReady()]).toEqual([false, true]);
  });

  it('wants no event without a broker', () => {
    expect(setUp(false).handler.events).toEqual([]);
    expect(setUp(true).handler.events).toHaveLength(CONTRACT.length);
  });

  it('keeps to the contract that the docs state', () => {
    const rows = readFileSync('docs/integration-events.md', 'utf8').match(/^\| `petfolio\..*/gm);
    const documented = rows?.map((row) => [...row.matchAll(/`(.+?)`/g)].map(([, name]) => name));
    expect(documented).toEqual(CONTRACT.map(({ type, fields }) => [type, ...fields]));
  });
});

import { instance } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { contextFor, FeedCommand, REFUSED } from '#test/support/pipeline';
import type { EventHandler, PublishedEvent } from '../events/event-handler.js';
import { Quiet } from '../logging/quiet.js';
import { EventTracingBehaviour } from './event-tracing-behaviour.js';
import type { Tracer } from './tracer.js';
import { TracingBehaviour } from './tracing-behaviour.js';

@Quiet()
class PollCommand extends FeedCommand {}

const fed = async () => success('fed');
const mailer = { name: 'mailer' } as EventHandler;
let spans: object[];
beforeEach(() => (spans = []));

const tracer: Tracer = {
  isOn: true,
  async trace(span, work, outcomeOf) {
    const value = await work();
    spans.push({ ...span, outcome: outcomeOf?.(value) });
    return value;
  },
};
const behaviourFor = (caller = {}) => new TracingBehaviour(tracer, instance(contextFor(caller)));

it('stays out of both pipelines while tracing is off', () => {
  const off = { ...tracer, isOn: false };
  const handle = async () => undefined;

  expect(new TracingBehaviour(off, instance(contextFor())).wrap(FeedCommand, fed)).toBe(fed);
  expect(new EventTracingBehaviour(off).wrap(mailer, handle)).toBe(handle);
});

it('gives each request a span, with its outcome', async () => {
  await behaviourFor().wrap(FeedCommand, fed)(new FeedCommand());
  await behaviourFor({ isSystem: true }).wrap(FeedCommand, async () => REFUSED)(new FeedCommand());

  expect(spans).toEqual([
    { name: 'FeedCommand', kind: 'server', outcome: 'ok' },
    { name: 'FeedCommand', kind: 'internal', outcome: 'bowl.full' },
  ]);
});

it('lets a quiet request join a trace, but not start one', async () => {
  expect(await behaviourFor().wrap(PollCommand, fed)(new PollCommand())).toEqual(success('fed'));
  expect(spans).toEqual([]);

  await behaviourFor({ traceparent: '00-1-2-01' }).wrap(PollCommand, fed)(new PollCommand());
  expect(spans).toHaveLength(1);
});

it("gives each delivery a span, without the event's data", async () => {
  const event = { id: 'event-1', type: 'bowl.filled', data: 'secret' } as PublishedEvent;
  const handle = jest.fn();

  await new EventTracingBehaviour(tracer).wrap(mailer, handle)(event);

  const attributes = { 'petfolio.event_id': 'event-1', 'petfolio.handler': 'mailer' };
  expect(handle).toHaveBeenCalledWith(event);
  expect(spans).toEqual([{ name: 'bowl.filled', kind: 'consumer', attributes }]);
});

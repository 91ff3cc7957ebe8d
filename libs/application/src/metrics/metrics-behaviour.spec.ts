import { success } from '#domain/kernel/result';
import { FeedCommand, REFUSED } from '#test/support/pipeline';
import { MetricsBehaviour } from './metrics-behaviour.js';
import type { Metrics } from './metrics.js';
import { RequestMeter } from './request-meter.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

it.each([
  ['ok', async () => success('fed')],
  ['bowl.full', async () => REFUSED],
  ['error', () => Promise.reject(new Error('Spilt.'))],
])('counts and times a request whose outcome is %s, and passes that on', async (outcome, next) => {
  const [count, time] = [jest.fn(), jest.fn()];
  const metrics = { counter: () => count, durations: () => time } as unknown as Metrics;
  const step = new MetricsBehaviour(new RequestMeter(metrics)).wrap(FeedCommand, next);

  const [measured, plain] = await Promise.allSettled([step(new FeedCommand()), next()]);

  expect(measured).toEqual(plain);
  expect(count.mock.calls).toEqual([[{ use_case: 'FeedCommand', outcome }]]);
  expect(time.mock.calls).toEqual([[{ use_case: 'FeedCommand' }, expect.any(Number)]]);
});

it('times in seconds', async () => {
  const time = jest.fn();
  const metrics = { counter: () => jest.fn(), durations: () => time } as unknown as Metrics;
  const step = new MetricsBehaviour(new RequestMeter(metrics)).wrap(FeedCommand, async () => {
    jest.advanceTimersByTime(250);
    return success('fed');
  });
  jest.advanceTimersByTime(1000);

  await step(new FeedCommand());

  expect(time).toHaveBeenCalledWith(expect.anything(), 0.25);
});

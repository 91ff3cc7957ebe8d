import { capture, instance } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { contextFor, FeedCommand, LookQuery, REFUSED } from '#test/support/pipeline';
import { LoggingBehaviour, SLOW_REQUEST_MS } from './logging-behaviour.js';
import { Quiet } from './quiet.js';
import type { RequestLog } from './request-log.js';

@Quiet()
class ProbeQuery extends LookQuery {}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function send(type, next) {
  const log = mockPort<RequestLog>();
  const step = new LoggingBehaviour(instance(contextFor()), instance(log)).wrap(type, next);
  return { answer: step(new type()), line: () => capture(log.write).last()[0] };
}

describe('LoggingBehaviour', () => {
  it.each([
    ['a success', 'info', FeedCommand, success(), SLOW_REQUEST_MS],
    ['a slow request', 'warn', FeedCommand, success(), SLOW_REQUEST_MS + 1],
    ['a quiet success', 'debug', ProbeQuery, success(), 1],
    ['a quiet failure', 'info', ProbeQuery, REFUSED, 1],
  ])('logs %s at %s', async (_what, level, type, result, durationMs) => {
    const { answer, line } = send(type, async () => {
      jest.advanceTimersByTime(durationMs);
      return result;
    });

    expect(await answer).toBe(result);
    expect(line()).toMatchObject({
      name: type.name,
      caller: { userId: 'kim' },
      result,
      level,
      durationMs,
    });
  });

  it('logs a bug as an error, and lets it through', async () => {
    const error = new Error('A bug');

    const { answer, line } = send(FeedCommand, () => Promise.reject(error));

    await expect(answer).rejects.toBe(error);
    expect(line()).toMatchObject({ level: 'error', error });
  });
});

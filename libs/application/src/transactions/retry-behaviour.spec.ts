import { failure, success } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { FeedCommand, LookQuery, transactionsAt } from '#test/support/pipeline';
import { MAX_ATTEMPTS, RetryBehaviour } from './retry-behaviour.js';
import { WriteConflict } from './transaction-errors.js';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

async function send(next, type = FeedCommand, depth = 0) {
  const step = new RetryBehaviour(transactionsAt(depth)).wrap(type, next);
  const [result] = await Promise.all([step(new type()), jest.runAllTimersAsync()]);
  return result;
}

describe('RetryBehaviour', () => {
  it('runs a command again after a conflict', async () => {
    const next = jest.fn().mockRejectedValueOnce(new WriteConflict()).mockResolvedValue(success());

    expect(await send(next)).toEqual(success());
    expect(next).toHaveBeenCalledTimes(2);
  });

  it('gives up in the end', async () => {
    const next = jest.fn().mockRejectedValue(new WriteConflict());

    expect(await send(next)).toEqual(failure(StorageErrors.contended));
    expect(next).toHaveBeenCalledTimes(MAX_ATTEMPTS);
  });

  it.each([
    ['another error', new Error('A bug'), FeedCommand, 0],
    ['a nested command', new WriteConflict(), FeedCommand, 1],
    ['a query', new WriteConflict(), LookQuery, 0],
  ])('does not repeat %s', async (_what, error, type, depth) => {
    const next = jest.fn().mockRejectedValue(error);

    await expect(send(next, type, depth)).rejects.toBe(error);
    expect(next).toHaveBeenCalledTimes(1);
  });
});

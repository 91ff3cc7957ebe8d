import { anything, deepEqual, instance, verify, when } from 'ts-mockito';
import { DomainError } from '#domain/kernel/problem';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import {
  contextFor,
  FeedCommand,
  LookQuery,
  REFUSED,
  transactionsAt,
} from '#test/support/pipeline';
import { WriteConflict } from '../transactions/transaction-errors.js';
import { IdempotencyBehaviour } from './idempotency-behaviour.js';
import { IdempotencyErrors } from './idempotency-errors.js';
import type { IdempotencyStore } from './idempotency-store.js';

const EARLIER = { isSameRequest: true, value: 'first' };

function setUp({ found = [null], caller = {}, depth = 1, type = FeedCommand } = {}) {
  const store = mockPort<IdempotencyStore>();
  when(store.find(anything())).thenResolve(...found);
  const context = instance(contextFor({ idempotencyKey: 'key-1', ...caller }));
  const next = jest.fn().mockResolvedValue(success('fresh'));
  const step = new IdempotencyBehaviour(context, transactionsAt(depth), instance(store)).wrap(
    type,
    next,
  );
  return { store, next, send: () => step(new type()) };
}

describe('IdempotencyBehaviour', () => {
  it("remembers a success under the user's key", async () => {
    const { store, send } = setUp();

    expect(await send()).toEqual(success('fresh'));
    verify(
      store.remember(
        deepEqual({ userId: 'kim', key: 'key-1', request: new FeedCommand() }),
        'fresh',
      ),
    ).once();
  });

  it.each([
    ['the first answer to a repeat', EARLIER, success('first')],
    [
      'a refusal to another request',
      { isSameRequest: false },
      failure(IdempotencyErrors.keyReused),
    ],
  ])('gives %s, without running it', async (_what, earlier, result) => {
    const { next, send } = setUp({ found: [earlier] });

    expect(await send()).toEqual(result);
    expect(next).not.toHaveBeenCalled();
  });

  it('does not remember a failure', async () => {
    const { store, next, send } = setUp();
    next.mockResolvedValue(REFUSED);

    expect(await send()).toBe(REFUSED);
    verify(store.remember(anything(), anything())).never();
  });

  it.each([
    ['starts over after a refusal', async () => REFUSED, WriteConflict],
    [
      'starts over after a broken rule',
      () => Promise.reject(new DomainError(REFUSED.problem)),
      WriteConflict,
    ],
    ['does not hide a bug', () => Promise.reject(new Error('A bug')), 'A bug'],
  ])('%s when a twin has committed meanwhile', async (_what, handle, thrown) => {
    const { next, send } = setUp({ found: [null, EARLIER] });
    next.mockImplementation(handle);

    await expect(send()).rejects.toThrow(thrown);
  });

  it.each([
    ['no key', { caller: { idempotencyKey: undefined } }],
    ['no user', { caller: { userId: null } }],
    ['a nested command', { depth: 2 }],
    ['a query', { type: LookQuery }],
  ])('stands aside for %s', async (_what, options) => {
    expect(await setUp({ found: [EARLIER], ...options }).send()).toEqual(success('fresh'));
  });
});

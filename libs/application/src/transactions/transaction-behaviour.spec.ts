import { anything, instance, verify, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { contextFor, FeedCommand, LookQuery, REFUSED } from '#test/support/pipeline';
import { TransactionBehaviour } from './transaction-behaviour.js';
import { RequestErrors, WriteConflict } from './transaction-errors.js';
import type { Transaction, Transactions } from './transactions.js';

function setUp({ aborted = false, commitsOnFailure = false } = {}) {
  const [transactions, transaction] = [mockPort<Transactions>(), mockPort<Transaction>()];
  when(transactions.begin()).thenReturn(instance(transaction));
  when(transaction.run(anything())).thenCall((work) => work());
  when(transaction.commitsOnFailure).thenReturn(commitsOnFailure);
  const context = instance(contextFor({ cancellation: { aborted } }));
  const behaviour = new TransactionBehaviour(context, instance(transactions));
  const send = (result, type = FeedCommand) => behaviour.wrap(type, async () => result)(new type());
  return { transactions, transaction, send };
}

describe('TransactionBehaviour', () => {
  it.each([
    ['commits a success', success(), false, 1],
    ['rolls back a failure', REFUSED, false, 0],
    ['commits a failure that means to leave a mark', REFUSED, true, 1],
  ])('%s', async (_what, result, commitsOnFailure, commits) => {
    const { transaction, send } = setUp({ commitsOnFailure });

    expect(await send(result)).toBe(result);
    verify(transaction.commit()).times(commits);
    verify(transaction.rollback()).times(1 - commits);
  });

  it('rolls back a success that nobody waits for', async () => {
    const { transaction, send } = setUp({ aborted: true });

    await expect(send(success())).rejects.toMatchObject({ problem: RequestErrors.cancelled });
    verify(transaction.commit()).never();
    verify(transaction.rollback()).once();
  });

  it("keeps a failure's mark even when nobody waits", async () => {
    const { transaction, send } = setUp({ aborted: true, commitsOnFailure: true });

    expect(await send(REFUSED)).toBe(REFUSED);
    verify(transaction.commit()).once();
  });

  it('rolls back when the commit fails', async () => {
    const { transaction, send } = setUp();
    when(transaction.commit()).thenReject(new WriteConflict('Deadlock'));

    await expect(send(success())).rejects.toThrow('Deadlock');
    verify(transaction.rollback()).once();
  });

  it('begins nothing for a query', async () => {
    const { transactions, send } = setUp();

    await send(success(), LookQuery);

    verify(transactions.begin()).never();
  });
});

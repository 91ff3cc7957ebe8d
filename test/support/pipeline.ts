import { instance, when } from 'ts-mockito';
import type { Caller, RequestContext } from '#application/context/request-context';
import { Command, Query } from '#application/mediator/request';
import type { Transactions } from '#application/transactions/transactions';
import { problem } from '#domain/kernel/problem';
import { failure } from '#domain/kernel/result';
import { mockPort } from './mocks.js';

export class FeedCommand extends Command<string> {}
export class LookQuery extends Query<string> {}

export const REFUSED = failure(problem('conflict', 'bowl.full', 'The bowl is full.'));

export function aCaller(details: Partial<Caller> = {}): Caller {
  const cancellation = { aborted: false };
  return { requestId: 'request-1', userId: 'kim', isSystem: false, cancellation, ...details };
}

/** The mock of a context in which this caller is asking. */
export function contextFor(details: Partial<Caller> = {}): RequestContext {
  const context = mockPort<RequestContext>();
  when(context.caller()).thenReturn(aCaller(details));
  return context;
}

export function transactionsAt(depth: number): Transactions {
  const transactions = mockPort<Transactions>();
  when(transactions.depth()).thenReturn(depth);
  return instance(transactions);
}

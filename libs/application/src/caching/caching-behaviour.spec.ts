import { anything, instance, when } from 'ts-mockito';
import { fixedClock, mockPort } from '#test/support/mocks';
import { success } from '#domain/kernel/result';
import type { RequestContext } from '../context/request-context.js';
import type { Scope } from '../context/scope.js';
import { Command, Query, requestOf } from '../mediator/request.js';
import type { Transactions } from '../transactions/transactions.js';
import type { AccountRevision } from './account-revision.js';
import { Cached, CachingBehaviour } from './caching-behaviour.js';
import type { QueryCache } from './query-cache.js';

@Cached()
class CountQuery extends Query<string> {
  readonly species!: string;
}
@Cached()
class OtherQuery extends CountQuery {}
class PlainQuery extends Query<string> {}
@Cached()
class CachedCommand extends Command {}

const OWNER = { kind: 'account', accountId: 'a', timeZone: 'UTC', role: 'owner' } as const;
const USUAL = {
  type: CountQuery,
  species: 'cat',
  scope: OWNER as Scope,
  revision: '1',
  now: '2026-03-01T09:30:00Z',
  depth: 0,
};
const next = () => Promise.resolve(success('computed'));

/** Its cache answers with the key that it was given. */
function behaviourFor({ scope, revision, now, depth } = USUAL) {
  const [context, transactions] = [mockPort<RequestContext>(), mockPort<Transactions>()];
  const [revisions, cache] = [mockPort<AccountRevision>(), mockPort<QueryCache>()];
  when(context.scope()).thenReturn(scope);
  when(transactions.depth()).thenReturn(depth);
  when(revisions.current()).thenResolve(revision);
  when(cache.through(anything(), anything())).thenCall((key) => success(key));
  return new CachingBehaviour(
    instance(context),
    instance(transactions),
    instance(revisions),
    instance(cache),
    fixedClock(new Date(now)),
  );
}

function answerWith(changes: Partial<typeof USUAL> = {}) {
  const { type, species, ...rest } = { ...USUAL, ...changes };
  const step = behaviourFor({ type, species, ...rest }).wrap(type, next);
  return step(requestOf(type, { species }));
}

describe('CachingBehaviour', () => {
  it('uses one key throughout a minute', async () => {
    expect(await answerWith()).not.toEqual(await next());
    expect(await answerWith({ now: '2026-03-01T09:30:59.999Z' })).toEqual(await answerWith());
  });

  it.each<[string, Partial<typeof USUAL>]>([
    ['query', { type: OtherQuery }],
    ['field', { species: 'dog' }],
    ['account', { scope: { ...OWNER, accountId: 'b' } }],
    ['role', { scope: { ...OWNER, role: 'viewer' } }],
    ['time zone', { scope: { ...OWNER, timeZone: 'Asia/Tokyo' } }],
    ['revision', { revision: '2' }],
    ['minute', { now: '2026-03-01T09:31:00Z' }],
  ])('uses another key for another %s', async (_what, changes) => {
    expect(await answerWith(changes)).not.toEqual(await answerWith());
  });

  it('goes past the cache inside a command, and across accounts', async () => {
    expect(await answerWith({ depth: 1 })).toEqual(await next());
    expect(await answerWith({ scope: { kind: 'user', userId: 'u' } })).toEqual(await next());
  });

  it('stays out of the way of other queries, and refuses a command', () => {
    expect(behaviourFor().wrap(PlainQuery, next)).toBe(next);
    expect(() => behaviourFor().wrap(CachedCommand, next)).toThrow('CachedCommand is a command');
  });
});

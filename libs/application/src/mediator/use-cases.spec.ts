import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { CommandHandler, QueryHandler } from './handler.js';
import { Command, Query } from './request.js';
import { UseCases } from './use-cases.js';

@Allowed(anyone)
class Walk extends Command {}
@CommandHandler(Walk)
class Walker {}
@CommandHandler(Walk)
class OtherWalker {}

class Peek extends Query<string> {}
@QueryHandler(Peek)
class Peeker {}

class LongWalk extends Walk {}
@CommandHandler(LongWalk)
class LongWalker {}

describe('UseCases', () => {
  it('picks requests and handlers from among other classes', () => {
    expect(new UseCases([Map, Command, Walk, Walker])).toEqual({
      requests: [Walk],
      handlers: [Walker],
    });
  });

  it.each([
    ['Walk has no handler', [Walk]],
    ['Walk has 2 handlers: Walker, OtherWalker', [Walk, Walker, OtherWalker]],
    ['Peek declares no access policy', [Peek, Peeker]],
    ['Peek has no handler', [Walk, Walker, Peek]],
    ['LongWalk declares no access policy', [LongWalker]],
    ['Walk has no handler; Peek has no handler', [Walk, Peek]],
  ])('refuses a set in which %s', (message, classes) => {
    expect(() => new UseCases(classes)).toThrow(message);
  });
});

import { anything, deepEqual, instance, when } from 'ts-mockito';
import { AccessErrors } from '#domain/access/access-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { contextFor, FeedCommand } from '#test/support/pipeline';
import { AuthorizationBehaviour } from './authorization-behaviour.js';
import { systemOnly } from './policies.js';
import { Allowed } from './policy.js';
import type { RightsReadModel } from './rights-read-model.js';

@Allowed(systemOnly)
class SweepCommand extends FeedCommand {}

function setUp(caller, type = SweepCommand) {
  const context = contextFor(caller);
  when(context.runWithin(deepEqual({ kind: 'system' }), anything())).thenCall((_scope, work) =>
    work(),
  );
  const next = jest.fn().mockResolvedValue(success('swept'));
  const rights = instance(mockPort<RightsReadModel>());
  return { next, step: new AuthorizationBehaviour(instance(context), rights).wrap(type, next) };
}

describe('AuthorizationBehaviour', () => {
  it('runs the request inside the scope that its policy grants', async () => {
    expect(await setUp({ isSystem: true }).step(new SweepCommand())).toEqual(success('swept'));
  });

  it('stops a request that its policy refuses', async () => {
    const { next, step } = setUp({ isSystem: false });

    expect(await step(new SweepCommand())).toEqual(failure(AccessErrors.forbidden));
    expect(next).not.toHaveBeenCalled();
  });

  it('cannot be built for a request with no policy', () => {
    expect(() => setUp({}, FeedCommand)).toThrow('FeedCommand declares no access policy');
  });
});

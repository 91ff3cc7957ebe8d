import { instance, when } from 'ts-mockito';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import { GetMeHandler } from './get-me.js';
import type { UserReadModel } from './user-read-model.js';

function getMeAs(userId) {
  const users = mockPort<UserReadModel>();
  const context = mockPort<RequestContext>();
  when(users.get('kim')).thenResolve({ name: 'Kim' } as never);
  when(context.userId()).thenReturn(userId);
  return new GetMeHandler(instance(users), instance(context)).execute();
}

describe('GetMeHandler', () => {
  it('answers with the caller', async () => {
    expect(await getMeAs('kim')).toEqual(success({ name: 'Kim' }));
  });

  it('refuses the token of a user who has gone', async () => {
    expect(await getMeAs('lee')).toEqual(failure(IdentityErrors.tokenInvalid));
  });
});

import { instance, verify, when } from 'ts-mockito';
import { IdentityErrors } from '#domain/identity/identity-errors';
import type { UserRepository } from '#domain/identity/user-repository';
import { failure } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aUser, anId } from '#test/fakers/entities';
import { mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import { requestOf } from '../mediator/request.js';
import { UpdateMeCommand, UpdateMeHandler } from './update-me.js';
import type { UserReadModel } from './user-read-model.js';

function setUp(callerId?: string) {
  const user = aUser({ name: 'Kim' });
  const users = mockPort<UserRepository>();
  const profiles = mockPort<UserReadModel>();
  const unitOfWork = mockPort<UnitOfWork>();
  const context = mockPort<RequestContext>();
  when(context.userId()).thenReturn(callerId ?? user.id);
  when(users.find(user.id)).thenResolve(user);
  when(profiles.get(user.id)).thenCall(() => Promise.resolve(user.snapshot()));

  const handler = new UpdateMeHandler(
    instance(users),
    instance(profiles),
    instance(unitOfWork),
    instance(context),
  );
  const update = (fields) => handler.execute(requestOf(UpdateMeCommand, fields));
  return { user, users, profiles, unitOfWork, update };
}

describe('UpdateMeHandler', () => {
  it('saves what is named, and then reads the user back', async () => {
    const { user, users, profiles, unitOfWork, update } = setUp();

    expect(await update({ reminders: false })).toMatchObject({
      value: { name: 'Kim', reminders: false },
    });
    verify(unitOfWork.saveChanges()).calledAfter(users.update(user));
    verify(profiles.get(user.id)).calledAfter(unitOfWork.saveChanges());
  });

  it('refuses the token of a user who has gone', async () => {
    expect(await setUp(anId()).update({})).toEqual(failure(IdentityErrors.tokenInvalid));
  });
});

import { anything, deepEqual, instance, verify, when } from 'ts-mockito';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { Password } from '#domain/identity/password';
import type { SignInRepository } from '#domain/identity/sign-in-repository';
import type { UserRepository } from '#domain/identity/user-repository';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anId, NOW } from '#test/fakers/entities';
import { aSignIn } from '#test/fakers/identity';
import { mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import { requestOf } from '../mediator/request.js';
import { ChangePasswordCommand, ChangePasswordHandler } from './change-password.js';
import type { PasswordHasher } from './password-hasher.js';

function setUp(callerDetails = {}) {
  const { user, signIn, token } = aSignIn();
  const caller = { userId: user.id, signInId: signIn.id, ...callerDetails };
  const users = mockPort<UserRepository>();
  const signIns = mockPort<SignInRepository>();
  const hasher = mockPort<PasswordHasher>();
  const unitOfWork = mockPort<UnitOfWork>();
  const context = mockPort<RequestContext>();
  when(context.userId()).thenReturn(caller.userId);
  when(context.caller()).thenReturn(caller as never);
  when(users.find(user.id)).thenResolve(user);
  when(signIns.find(signIn.id)).thenResolve(signIn);
  when(hasher.matches('right', user.passwordHash)).thenResolve(true);
  when(hasher.hash(deepEqual(Password.parse('a short nap')))).thenResolve('new hash');

  const handler = new ChangePasswordHandler(
    instance(users),
    instance(signIns),
    instance(hasher),
    instance(unitOfWork),
    instance(context),
  );
  const change = (currentPassword) =>
    handler.execute(
      requestOf(ChangePasswordCommand, { currentPassword, newPassword: 'a short nap' }),
    );
  return { user, signIn, token, users, signIns, unitOfWork, change };
}

describe('ChangePasswordHandler', () => {
  it("saves the new hash, and keeps the caller's sign-in", async () => {
    const { user, signIn, token, users, signIns, unitOfWork, change } = setUp();

    expect(await change('right')).toEqual(success());
    expect(user.passwordHash).toBe('new hash');
    expect(signIn.renew(token, user, NOW)).toEqual(success());
    verify(unitOfWork.saveChanges()).calledAfter(users.update(user));
    verify(unitOfWork.saveChanges()).calledAfter(signIns.update(signIn));
  });

  it('keeps none for a caller who has no sign-in', async () => {
    const { signIns, change } = setUp({ signInId: undefined });

    expect(await change('right')).toEqual(success());
    verify(signIns.update(anything())).never();
  });

  it.each([
    ['a wrong current password', {}, IdentityErrors.wrongPassword],
    ['a user who has gone', { userId: anId() }, IdentityErrors.tokenInvalid],
  ])('refuses %s', async (_, caller, problem) => {
    const { unitOfWork, change } = setUp(caller);

    expect(await change('wrong')).toEqual(failure(problem));
    verify(unitOfWork.saveChanges()).never();
  });
});

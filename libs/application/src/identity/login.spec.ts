import { anything, deepEqual, instance, verify, when } from 'ts-mockito';
import { Email } from '#domain/identity/email';
import { IdentityErrors } from '#domain/identity/identity-errors';
import type { UserRepository } from '#domain/identity/user-repository';
import { failure, success } from '#domain/kernel/result';
import { aUser } from '#test/fakers/entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { LoginCommand, LoginHandler } from './login.js';
import type { PasswordHasher } from './password-hasher.js';
import type { SignIns } from './sign-ins.js';

function setUp() {
  const user = aUser({ email: 'kim@example.org' });
  const users = mockPort<UserRepository>();
  const hasher = mockPort<PasswordHasher>();
  const signIns = mockPort<SignIns>();
  when(users.findByEmail(deepEqual(Email.parse(user.email)))).thenResolve(user);
  when(hasher.matches('right', user.passwordHash)).thenResolve(true);
  when(signIns.start(user)).thenResolve({ accessToken: 'access' } as never);

  const handler = new LoginHandler(instance(users), instance(hasher), instance(signIns));
  const login = (email, password) => handler.execute(requestOf(LoginCommand, { email, password }));
  return { hasher, signIns, login };
}

describe('LoginHandler', () => {
  it('signs in, however the email is typed', async () => {
    expect(await setUp().login(' Kim@Example.ORG ', 'right')).toEqual(
      success({ accessToken: 'access' }),
    );
  });

  it.each([
    ['a wrong password', 'kim@example.org', 'wrong'],
    ['an unknown email', 'lee@example.org', 'right'],
  ])('does the same work and gives the same answer for %s', async (_, email, password) => {
    const { hasher, signIns, login } = setUp();

    expect(await login(email, password)).toEqual(failure(IdentityErrors.wrongCredentials));
    verify(hasher.matches(password, anything())).once();
    verify(signIns.start(anything())).never();
  });
});

import { anything, capture, instance, verify, when } from 'ts-mockito';
import type { AccountRepository } from '#domain/accounts/account-repository';
import type { UserRepository } from '#domain/identity/user-repository';
import { fakeSignUp } from '#test/fakers/input';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import type { PasswordHasher } from './password-hasher.js';
import { RegisterCommand, RegisterHandler } from './register.js';
import type { SignIns } from './sign-ins.js';

function setUp() {
  const users = mockPort<UserRepository>();
  const accounts = mockPort<AccountRepository>();
  const hasher = mockPort<PasswordHasher>();
  const signIns = mockPort<SignIns>();
  when(users.nextId()).thenReturn('kim');
  when(hasher.hash(anything())).thenCall(({ value }) => Promise.resolve(`hash of ${value}`));
  when(signIns.start(anything())).thenCall(({ id }) =>
    Promise.resolve({ accessToken: `for ${id}` }),
  );

  const handler = new RegisterHandler(
    instance(users),
    instance(accounts),
    instance(hasher),
    instance(signIns),
  );
  const register = (fields) => handler.execute(requestOf(RegisterCommand, fakeSignUp(fields)));
  return { users, accounts, signIns, register };
}

describe('RegisterHandler', () => {
  it('makes a user who owns a personal account, and signs them in', async () => {
    const { users, accounts, signIns, register } = setUp();

    const result = await register({
      email: ' Kim@Example.ORG ',
      password: 'a long walk',
      name: 'Kim',
      timeZone: 'Europe/London',
    });

    expect(result).toMatchObject({
      value: {
        accessToken: 'for kim',
        account: { name: 'Kim', kind: 'personal', timeZone: 'Europe/London' },
      },
    });
    expect(capture(users.add).last()[0].snapshot()).toMatchObject({
      email: 'kim@example.org',
      passwordHash: 'hash of a long walk',
    });
    const { members } = capture(accounts.add).last()[0];
    expect(members.map((member) => member.snapshot())).toMatchObject([
      { id: 'kim', role: 'owner' },
    ]);
    verify(signIns.start(anything())).calledAfter(accounts.add(anything()));
  });

  it('refuses a short password, and stages nothing', async () => {
    const { users, register } = setUp();

    await expect(register({ password: 'short' })).rejects.toThrow('password must have');
    verify(users.add(anything())).never();
  });
});

import { anything, deepEqual, instance, verify, when } from 'ts-mockito';
import { MailedTokenErrors } from '#domain/identity/identity-errors';
import { Password } from '#domain/identity/password';
import type { UserRepository } from '#domain/identity/user-repository';
import { DomainError } from '#domain/kernel/problem';
import { success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aUser } from '#test/fakers/entities';
import { refusal } from '#test/fakers/identity';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import type { MailedTokens } from './mailed-tokens.js';
import type { PasswordHasher } from './password-hasher.js';
import { ResetPasswordCommand, ResetPasswordHandler } from './reset-password.js';

function setUp() {
  const user = aUser();
  const tokens = mockPort<MailedTokens>();
  const users = mockPort<UserRepository>();
  const hasher = mockPort<PasswordHasher>();
  const unitOfWork = mockPort<UnitOfWork>();
  when(tokens.redeem('reset-password', 'good')).thenResolve(user);
  when(tokens.redeem('reset-password', 'old')).thenReject(
    new DomainError(MailedTokenErrors.expired),
  );
  when(hasher.hash(deepEqual(Password.parse('a short nap')))).thenResolve('new hash');

  const handler = new ResetPasswordHandler(
    instance(tokens),
    instance(users),
    instance(hasher),
    instance(unitOfWork),
  );
  const reset = (token) =>
    handler.execute(requestOf(ResetPasswordCommand, { token, password: 'a short nap' }));
  return { user, users, hasher, unitOfWork, reset };
}

describe('ResetPasswordHandler', () => {
  it("saves a new password for the token's user", async () => {
    const { user, users, unitOfWork, reset } = setUp();

    expect(await reset('good')).toEqual(success());
    expect(user.snapshot()).toMatchObject({ passwordHash: 'new hash', emailVerified: true });
    verify(unitOfWork.saveChanges()).calledAfter(users.update(user));
  });

  it('spends no time on hashing for a refused token', async () => {
    const { hasher, reset } = setUp();

    await expect(reset('old')).rejects.toEqual(refusal(MailedTokenErrors.expired));
    verify(hasher.hash(anything())).never();
  });
});

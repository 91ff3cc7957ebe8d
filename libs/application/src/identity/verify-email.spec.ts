import { instance, verify, when } from 'ts-mockito';
import type { UserRepository } from '#domain/identity/user-repository';
import { success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aUser } from '#test/fakers/entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import type { MailedTokens } from './mailed-tokens.js';
import { VerifyEmailCommand, VerifyEmailHandler } from './verify-email.js';

describe('VerifyEmailHandler', () => {
  it("verifies the email of the token's user", async () => {
    const user = aUser();
    const tokens = mockPort<MailedTokens>();
    const users = mockPort<UserRepository>();
    const unitOfWork = mockPort<UnitOfWork>();
    when(tokens.redeem('verify-email', 'secret')).thenResolve(user);
    const handler = new VerifyEmailHandler(instance(tokens), instance(users), instance(unitOfWork));

    expect(await handler.execute(requestOf(VerifyEmailCommand, { token: 'secret' }))).toEqual(
      success(),
    );
    expect(user.emailVerified).toBe(true);
    verify(unitOfWork.saveChanges()).calledAfter(users.update(user));
  });
});

import { anything, instance, verify, when } from 'ts-mockito';
import type { UserRepository } from '#domain/identity/user-repository';
import { failure } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aUser, anId } from '#test/fakers/entities';
import { aVerifiedUser, refusal } from '#test/fakers/identity';
import { mockPort } from '#test/support/mocks';
import type { Mediator } from '../mediator/mediator.js';
import type { MailedTokens } from './mailed-tokens.js';
import { SendVerificationHandler, SendVerificationTrigger } from './send-verification.js';

function setUp(user = aUser()) {
  const users = mockPort<UserRepository>();
  const tokens = mockPort<MailedTokens>();
  const unitOfWork = mockPort<UnitOfWork>();
  const mediator = mockPort<Mediator>();
  when(users.find(user.id)).thenResolve(user);
  const handler = new SendVerificationHandler(
    instance(users),
    instance(tokens),
    instance(unitOfWork),
  );
  when(mediator.send(anything())).thenCall((command) => handler.execute(command));

  const trigger = new SendVerificationTrigger(instance(mediator));
  const handle = (userId) => trigger.handle({ data: { userId } } as never);
  return { user, tokens, unitOfWork, mediator, handle };
}

describe('SendVerificationHandler', () => {
  it("mails a token to the event's user", async () => {
    const { user, tokens, unitOfWork, handle } = setUp();

    await handle(user.id);

    verify(unitOfWork.saveChanges()).calledAfter(tokens.send('verify-email', user));
  });

  it('sends nothing to a user who is verified, or has gone', async () => {
    const { user, tokens, handle } = setUp(aVerifiedUser());

    await handle(user.id);
    await handle(anId());

    verify(tokens.send(anything(), anything())).never();
  });

  it('fails the event when its command fails, so that it is tried again', async () => {
    const { user, mediator, handle } = setUp();
    when(mediator.send(anything())).thenResolve(failure(StorageErrors.unavailable));

    await expect(handle(user.id)).rejects.toEqual(refusal(StorageErrors.unavailable));
  });
});

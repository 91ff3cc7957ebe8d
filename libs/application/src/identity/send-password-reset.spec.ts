import { anything, deepEqual, instance, verify, when } from 'ts-mockito';
import { Email } from '#domain/identity/email';
import type { UserRepository } from '#domain/identity/user-repository';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aUser } from '#test/fakers/entities';
import { mockPort } from '#test/support/mocks';
import type { Mediator } from '../mediator/mediator.js';
import type { MailedTokens } from './mailed-tokens.js';
import { SendPasswordResetHandler, SendPasswordResetTrigger } from './send-password-reset.js';

function setUp(user = aUser()) {
  const users = mockPort<UserRepository>();
  const tokens = mockPort<MailedTokens>();
  const unitOfWork = mockPort<UnitOfWork>();
  const mediator = mockPort<Mediator>();
  when(users.findByEmail(deepEqual(Email.parse(user.email)))).thenResolve(user);
  const handler = new SendPasswordResetHandler(
    instance(users),
    instance(tokens),
    instance(unitOfWork),
  );
  when(mediator.send(anything())).thenCall((command) => handler.execute(command));

  const trigger = new SendPasswordResetTrigger(instance(mediator));
  const handle = (email) => trigger.handle({ data: { email } } as never);
  return { user, tokens, unitOfWork, mediator, handle };
}

describe('SendPasswordResetHandler', () => {
  it('mails a token to a known email', async () => {
    const { user, tokens, unitOfWork, handle } = setUp();

    await handle(user.email);

    verify(unitOfWork.saveChanges()).calledAfter(tokens.send('reset-password', user));
  });

  it('sends nothing to an unknown one', async () => {
    const { tokens, handle } = setUp();

    await handle('nobody@example.org');

    verify(tokens.send(anything(), anything())).never();
  });
});

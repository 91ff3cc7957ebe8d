import { deepEqual, instance, verify } from 'ts-mockito';
import { PasswordForgotten } from '#domain/identity/user';
import { success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { ForgotPasswordCommand, ForgotPasswordHandler } from './forgot-password.js';

describe('ForgotPasswordHandler', () => {
  it('saves an event, and leaves the look-up to its handler', async () => {
    const unitOfWork = mockPort<UnitOfWork>();
    const command = requestOf(ForgotPasswordCommand, { email: ' Kim@Example.ORG ' });

    expect(await new ForgotPasswordHandler(instance(unitOfWork)).execute(command)).toEqual(
      success(),
    );
    const event = PasswordForgotten({ email: 'kim@example.org' });
    verify(unitOfWork.saveChanges()).calledAfter(unitOfWork.raise(deepEqual(event)));
  });
});

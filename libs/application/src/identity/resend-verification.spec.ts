import { deepEqual, instance, verify, when } from 'ts-mockito';
import { VerificationRequested } from '#domain/identity/user';
import { success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import { ResendVerificationHandler } from './resend-verification.js';

describe('ResendVerificationHandler', () => {
  it('saves a request for the caller', async () => {
    const unitOfWork = mockPort<UnitOfWork>();
    const context = mockPort<RequestContext>();
    when(context.userId()).thenReturn('kim');
    const handler = new ResendVerificationHandler(instance(unitOfWork), instance(context));

    expect(await handler.execute()).toEqual(success());
    const event = VerificationRequested({ userId: 'kim' });
    verify(unitOfWork.saveChanges()).calledAfter(unitOfWork.raise(deepEqual(event)));
  });
});

import { instance, verify, when } from 'ts-mockito';
import { failure, success } from '#domain/kernel/result';
import { ShareErrors } from '#domain/sharing/sharing-errors';
import { aShare } from '#test/fakers/sharing';
import { mockPort } from '#test/support/mocks';
import { RevokeShareHandler } from './revoke-share.js';

it('revokes a share, which is then as unknown as one that never was', async () => {
  const [shares, unitOfWork, share] = [mockPort(), mockPort(), aShare()];
  when(shares.find('one')).thenResolve(share);
  const handler = new RevokeShareHandler(instance(shares), instance(unitOfWork));

  expect(await handler.execute({ shareId: 'one' })).toEqual(success());
  expect(await handler.execute({ shareId: 'one' })).toEqual(failure(ShareErrors.notFound));
  expect(await handler.execute({ shareId: 'other' })).toEqual(failure(ShareErrors.notFound));
  verify(unitOfWork.saveChanges()).calledAfter(shares.update(share));
});

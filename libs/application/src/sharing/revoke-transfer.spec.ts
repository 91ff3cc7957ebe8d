import { instance, verify, when } from 'ts-mockito';
import { failure, success } from '#domain/kernel/result';
import { TransferErrors } from '#domain/sharing/sharing-errors';
import { aTransfer } from '#test/fakers/sharing';
import { mockPort } from '#test/support/mocks';
import { RevokeTransferHandler } from './revoke-transfer.js';

it('revokes a transfer, which is then as unknown as one that never was', async () => {
  const [transfers, unitOfWork, transfer] = [mockPort(), mockPort(), aTransfer()];
  when(transfers.find('one')).thenResolve(transfer);
  const handler = new RevokeTransferHandler(instance(transfers), instance(unitOfWork));

  expect(await handler.execute({ transferId: 'one' })).toEqual(success());
  expect(await handler.execute({ transferId: 'one' })).toEqual(failure(TransferErrors.notFound));
  expect(await handler.execute({ transferId: 'other' })).toEqual(failure(TransferErrors.notFound));
  verify(unitOfWork.saveChanges()).calledAfter(transfers.update(transfer));
});

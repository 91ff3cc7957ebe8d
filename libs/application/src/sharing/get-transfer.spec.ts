import { instance, when } from 'ts-mockito';
import { failure, success } from '#domain/kernel/result';
import { TransferErrors } from '#domain/sharing/sharing-errors';
import { mockPort } from '#test/support/mocks';
import { GetTransferHandler } from './get-transfer.js';

it.each([
  [{ id: 'one' }, success({ id: 'one' })],
  [null, failure(TransferErrors.notFound)],
])('answers when it reads %j', async (stored, expected) => {
  const transfers = mockPort();
  when(transfers.get('one')).thenResolve(stored);

  expect(await new GetTransferHandler(instance(transfers)).execute({ transferId: 'one' })).toEqual(
    expected,
  );
});

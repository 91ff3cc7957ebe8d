import { instance, when } from 'ts-mockito';
import { failure, success } from '#domain/kernel/result';
import { ShareErrors } from '#domain/sharing/sharing-errors';
import { mockPort } from '#test/support/mocks';
import { GetShareHandler } from './get-share.js';

it.each([
  [{ id: 'one' }, success({ id: 'one' })],
  [null, failure(ShareErrors.notFound)],
])('answers when it reads %j', async (stored, expected) => {
  const shares = mockPort();
  when(shares.get('one')).thenResolve(stored);

  expect(await new GetShareHandler(instance(shares)).execute({ shareId: 'one' })).toEqual(expected);
});

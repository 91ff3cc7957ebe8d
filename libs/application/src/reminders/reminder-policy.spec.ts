import { AccessErrors } from '#domain/access/access-errors';
import { failure, success } from '#domain/kernel/result';
import { aCaller } from '#test/support/pipeline';
import { systemInAccount } from './reminder-policy.js';

const ACCOUNT = { accountId: 'home', timeZone: 'UTC' };

it.each([
  ['background work', true, success({ kind: 'account', ...ACCOUNT, role: 'viewer' })],
  ['a user', false, failure(AccessErrors.forbidden)],
])('systemInAccount judges %s', async (_who, isSystem, result) => {
  expect(await systemInAccount.authorize(ACCOUNT, aCaller({ isSystem }), {})).toEqual(result);
});

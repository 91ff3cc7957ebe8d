import { AccessErrors } from '#domain/access/access-errors';
import { ImportErrors } from '#domain/imports/import-errors';
import { failure } from '#domain/kernel/result';
import { byRole, onAccount } from '../access/policies.js';
import type { Policy } from '../access/policy.js';

/** Every member of an import's account may read it. */
export const readsImport = byRole<{ importId: string }>(
  'read',
  ImportErrors.notFound,
  async ({ importId }, userId, rights) => {
    const found = await rights.onImport(userId, importId);
    return found && { kind: 'account', ...found };
  },
);

const editing = onAccount('edit');

/** The worker acts for the person who uploaded the file: in that account, while they may edit it. */
export const asUploader: Policy<{ accountId: string }> = {
  ...editing,
  authorize: (request, caller, rights) =>
    caller.isSystem
      ? editing.authorize(request, caller, rights)
      : Promise.resolve(failure(AccessErrors.forbidden)),
};

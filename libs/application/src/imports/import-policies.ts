import { AccessErrors } from '#domain/access/access-errors';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { ImportErrors } from '#domain/imports/import-errors';
import { failure, success } from '#domain/kernel/result';
import { onAccount } from '../access/policies.js';
import type { Policy } from '../access/policy.js';

/** Every member of an import's account may read it. */
export const readsImport: Policy<{ importId: string }> = {
  isPublic: false,
  problems: [ImportErrors.notFound],
  async authorize({ importId }, { userId }, rights) {
    if (userId === null) return failure(IdentityErrors.tokenMissing);
    const found = await rights.onImport(userId, importId);
    return found ? success({ kind: 'account', ...found }) : failure(ImportErrors.notFound);
  },
};

const editing = onAccount('edit');

/** The worker acts for the person who uploaded the file: in that account, while they may edit it. */
export const asUploader: Policy<{ accountId: string }> = {
  ...editing,
  authorize: (request, caller, rights) =>
    caller.isSystem
      ? editing.authorize(request, caller, rights)
      : Promise.resolve(failure(AccessErrors.forbidden)),
};

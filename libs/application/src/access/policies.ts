import { AccessErrors } from '#domain/access/access-errors';
import { permits, type Permission } from '#domain/access/role';
import { AccountErrors } from '#domain/accounts/account-errors';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { IdentityErrors } from '#domain/identity/identity-errors';
import type { Problem } from '#domain/kernel/problem';
import { failure, success } from '#domain/kernel/result';
import type { AccountScope, AnimalScope } from '../context/scope.js';
import type { Policy } from './policy.js';
import type { AnimalRights, RightsReadModel } from './rights-read-model.js';

export const anyone: Policy = {
  isPublic: true,
  problems: [],
  authorize: () => Promise.resolve(success({ kind: 'credentials' })),
};

export const systemOnly: Policy = {
  isPublic: false,
  problems: [AccessErrors.forbidden],
  authorize: (_request, { isSystem }) =>
    Promise.resolve(isSystem ? success({ kind: 'system' }) : failure(AccessErrors.forbidden)),
};

export const signedIn: Policy = {
  isPublic: false,
  problems: [],
  async authorize(_request, { userId }, rights) {
    if (userId === null) return failure(IdentityErrors.tokenMissing);
    if (!(await rights.userExists(userId))) return failure(IdentityErrors.tokenInvalid);
    return success({ kind: 'user', userId });
  },
};

type ScopeFinder<R> = (
  request: R,
  userId: string,
  rights: RightsReadModel,
) => Promise<AccountScope | AnimalScope | null>;

/** Someone with no role is told what they would be told if the thing did not exist. */
export function byRole<R>(
  permission: Permission,
  notFound: Problem,
  find: ScopeFinder<R>,
): Policy<R> {
  return {
    isPublic: false,
    problems: permission === 'read' ? [notFound] : [notFound, AccessErrors.forbidden],
    async authorize(request, { userId }, rights) {
      if (userId === null) return failure(IdentityErrors.tokenMissing);
      const scope = await find(request, userId, rights);
      if (!scope) return failure(notFound);
      return permits(scope.role, permission) ? success(scope) : failure(AccessErrors.forbidden);
    },
  };
}

function animalScope(rights: AnimalRights | null, evenDeleted = false): AnimalScope | null {
  if (!rights || (rights.animalDeleted && !evenDeleted)) return null;
  const { accountId, animalId, timeZone, role } = rights;
  return { kind: 'animal', accountId, animalId, timeZone, role };
}

export function onAccount(permission: Permission): Policy<{ accountId: string }> {
  return byRole(permission, AccountErrors.notFound, async ({ accountId }, userId, rights) => {
    const found = await rights.onAccount(userId, accountId);
    return found && { kind: 'account', ...found };
  });
}

export function onAnimal(
  permission: Permission,
  { evenDeleted = false } = {},
): Policy<{ animalId: string }> {
  return byRole(permission, AnimalErrors.notFound, async ({ animalId }, userId, rights) =>
    animalScope(await rights.onAnimal(userId, animalId), evenDeleted),
  );
}

/** The policies for one kind of record. For `weight`, the request names it as `weightId`. */
export function onRecord<Resource extends string>(
  resource: Resource,
  notFound: Problem,
): (permission: Permission) => Policy<Record<`${Resource}Id`, string>> {
  const idField = `${resource}Id` as const;
  return (permission) =>
    byRole(permission, notFound, async (request, userId, rights) =>
      animalScope(await rights.onRecord(userId, resource, request[idField])),
    );
}

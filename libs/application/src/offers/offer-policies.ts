import { IdentityErrors } from '#domain/identity/identity-errors';
import type { Problem } from '#domain/kernel/problem';
import { failure, success } from '#domain/kernel/result';
import { OfferErrors } from '#domain/offers/offer-errors';
import { byRole } from '../access/policies.js';
import type { Policy } from '../access/policy.js';

/** For the owners of the offering account. For `invitation`, the request names `invitationId`. */
export function managesOffer<Kind extends string>(
  kind: Kind,
  notFound: Problem,
): Policy<Record<`${Kind}Id`, string>> {
  const idField = `${kind}Id` as const;
  return byRole('manage', notFound, async (request, userId, rights) => {
    const found = await rights.onOffer(userId, kind, request[idField]);
    return found && { kind: 'account', ...found };
  });
}

/** For the signed-in user to whom a token was sent. It opens what is on offer to one command. */
export function holdsOffer(kind: string): Policy<{ token: string }> {
  return {
    isPublic: false,
    problems: Object.values(OfferErrors),
    async authorize({ token }, { userId }, rights) {
      if (userId === null) return failure(IdentityErrors.tokenMissing);
      const presented = await rights.onOfferToken(userId, kind, token);
      if (!presented) return failure(OfferErrors.unknown);

      const { accountId, animalId, timeZone, offeredTo, presentedBy } = presented;
      if (presentedBy === null) return failure(IdentityErrors.tokenInvalid);
      if (presentedBy !== offeredTo) return failure(OfferErrors.wrongEmail);
      const inAccount = { accountId, timeZone, role: 'viewer' } as const;
      return success(
        animalId ? { kind: 'animal', animalId, ...inAccount } : { kind: 'account', ...inAccount },
      );
    },
  };
}

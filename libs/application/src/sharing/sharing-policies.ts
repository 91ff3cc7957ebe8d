import { success } from '#domain/kernel/result';
import { ShareErrors, TransferErrors } from '#domain/sharing/sharing-errors';
import { onAccount } from '../access/policies.js';
import type { Policy } from '../access/policy.js';
import { accountOf } from '../context/scope.js';
import { holdsOffer, managesOffer } from '../offers/offer-policies.js';

export const managesShare = managesOffer('share', ShareErrors.notFound);
export const managesTransfer = managesOffer('transfer', TransferErrors.notFound);
export const holdsShare = holdsOffer('share');

const holdsTransfer = holdsOffer('transfer');
const ownsDestination = onAccount('manage');

/** Two accounts in one scope: the token opens the animal, and the caller owns where it goes. */
export const receivesTransfer: Policy<{ token: string; accountId: string }> = {
  isPublic: false,
  problems: [...holdsTransfer.problems, ...ownsDestination.problems],
  async authorize(request, caller, rights) {
    const from = await holdsTransfer.authorize(request, caller, rights);
    if (!from.ok) return from;
    const to = await ownsDestination.authorize(request, caller, rights);
    if (!to.ok) return to;
    return success({ ...from.value, destination: { ...accountOf(to.value), kind: 'account' } });
  },
};

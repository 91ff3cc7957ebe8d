import { InvitationErrors } from '#domain/accounts/account-errors';
import { holdsOffer, managesOffer } from '../offers/offer-policies.js';

export const managesInvitation = managesOffer('invitation', InvitationErrors.notFound);
export const holdsInvitation = holdsOffer('invitation');

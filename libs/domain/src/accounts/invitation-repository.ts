import { OfferRepository } from '../offers/offer-repository.js';
import type { Invitation } from './invitation.js';

export abstract class InvitationRepository extends OfferRepository<Invitation> {}

import { OfferReadModel } from '../offers/offer-read-model.js';
import type { InvitationDto } from './invitation-dto.js';

export abstract class InvitationReadModel extends OfferReadModel<InvitationDto> {}

import { OfferReadModel } from '../offers/offer-read-model.js';
import type { TransferDto } from './transfer-dto.js';

export abstract class TransferReadModel extends OfferReadModel<TransferDto> {}

import { OfferReadModel } from '../offers/offer-read-model.js';
import type { Page, PageFields } from '../paging/page.js';
import type { ShareDto } from './share-dto.js';

export abstract class ShareReadModel extends OfferReadModel<ShareDto> {
  /** Those that have not been revoked, accepted or not. Newest first. */
  abstract listStanding(page: PageFields): Promise<Page<ShareDto>>;
}

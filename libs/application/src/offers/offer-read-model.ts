import type { Page, PageFields } from '../paging/page.js';
import type { OfferDto } from './offer-dto.js';

/** The offers in scope. To a client, a revoked one has been deleted. */
export abstract class OfferReadModel<Dto extends OfferDto> {
  abstract get(id: string): Promise<Dto | null>;
  /** Newest first, with those that have expired. */
  abstract listUnanswered(page: PageFields): Promise<Page<Dto>>;
}

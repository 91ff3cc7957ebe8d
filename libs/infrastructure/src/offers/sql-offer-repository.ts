import type { Email } from '#domain/identity/email';
import type { Offer, OfferState } from '#domain/offers/offer';
import type { OfferRepository } from '#domain/offers/offer-repository';
import { sql } from '../database/sql.js';
import { SqlRepository } from '../repositories/sql-repository.js';

export abstract class SqlOfferRepository<State extends OfferState, O extends Offer<State>>
  extends SqlRepository<State, O>
  implements OfferRepository<O>
{
  findByTokenHash(tokenHash: string): Promise<O | null> {
    return this.findWhere([sql`tokenHash = ${tokenHash}`]);
  }

  findUnanswered(email: Email): Promise<O | null> {
    return this.findWhere([sql`email = ${email.value} AND unanswered = 1`]);
  }
}

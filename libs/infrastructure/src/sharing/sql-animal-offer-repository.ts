import { WriteConflict } from '#application/transactions/transaction-errors';
import type { Offer, OfferState } from '#domain/offers/offer';
import { sql } from '../database/sql.js';
import { SqlOfferRepository } from '../offers/sql-offer-repository.js';
import type { Write } from '../transactions/session.js';

interface AnimalOfferState extends OfferState {
  animalId: string;
}

/** The offer's foreign key has just locked the animal, so the answer holds until the commit. */
const confirmAnimal: Write<AnimalOfferState> = async ({ writer }, offers) => {
  for (const { accountId, animalId } of offers) {
    const rows = await writer.all(
      sql`SELECT id FROM animals WHERE id = ${animalId} AND accountId = ${accountId}`,
    );
    if (rows.length === 0) throw new WriteConflict('The animal has left the account.');
  }
};

export abstract class SqlAnimalOfferRepository<
  State extends AnimalOfferState,
  O extends Offer<State>,
> extends SqlOfferRepository<State, O> {
  override add(offer: O): void {
    super.add(offer);
    this.store.session.stage(confirmAnimal, offer.snapshot());
  }
}

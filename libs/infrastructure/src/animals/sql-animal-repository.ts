import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Animal, type AnimalState } from '#domain/animals/animal';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { AnimalCopies } from '../privacy/animal-copies.js';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { animalsTable } from './animals-table.js';

@Injectable()
@Implements(AnimalRepository)
export class SqlAnimalRepository extends SqlRepository<AnimalState, Animal> {
  constructor(
    store: Store,
    private readonly copies: AnimalCopies,
  ) {
    super(store, animalsTable, Animal);
  }

  override update(animal: Animal): void {
    super.update(animal);
    const { scope, session } = this.store;
    const { accountId } = animal.snapshot();
    if ('accountId' in scope && scope.accountId !== accountId) {
      const move = { animalId: animal.id, from: scope.accountId, to: accountId };
      session.stage(this.copies.move, move);
    }
  }
}

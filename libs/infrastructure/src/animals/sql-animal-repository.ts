import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Animal, type AnimalState } from '#domain/animals/animal';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { SqlRepository } from '../unit-of-work/sql-repository.js';
import { Store } from '../unit-of-work/store.js';
import { animalsTable } from './animals-table.js';

@Injectable()
@Implements(AnimalRepository)
export class SqlAnimalRepository extends SqlRepository<AnimalState, Animal> {
  constructor(store: Store) {
    super(store, animalsTable, Animal);
  }
}

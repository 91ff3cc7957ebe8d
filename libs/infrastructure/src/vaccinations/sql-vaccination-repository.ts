import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Vaccination, type VaccinationState } from '#domain/vaccinations/vaccination';
import { VaccinationRepository } from '#domain/vaccinations/vaccination-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { vaccinationsTable } from './vaccinations-table.js';

@Injectable()
@Implements(VaccinationRepository)
export class SqlVaccinationRepository extends SqlRepository<VaccinationState, Vaccination> {
  constructor(store: Store) {
    super(store, vaccinationsTable, Vaccination);
  }
}

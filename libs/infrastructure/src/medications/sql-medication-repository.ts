import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Medication, type MedicationState } from '#domain/medications/medication';
import { MedicationRepository } from '#domain/medications/medication-repository';
import { SqlRepository } from '../unit-of-work/sql-repository.js';
import { Store } from '../unit-of-work/store.js';
import { medicationsTable } from './medications-table.js';

@Injectable()
@Implements(MedicationRepository)
export class SqlMedicationRepository extends SqlRepository<MedicationState, Medication> {
  constructor(store: Store) {
    super(store, medicationsTable, Medication);
  }
}

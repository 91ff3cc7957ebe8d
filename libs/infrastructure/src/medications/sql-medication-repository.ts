import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Medication, type MedicationState } from '#domain/medications/medication';
import { MedicationRepository } from '#domain/medications/medication-repository';
import { logCascade } from '../changes/log-cascade.js';
import { dosesTable } from '../doses/doses-table.js';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { medicationsTable } from './medications-table.js';

const logDoses = logCascade(medicationsTable, dosesTable, 'medicationId');

@Injectable()
@Implements(MedicationRepository)
export class SqlMedicationRepository extends SqlRepository<MedicationState, Medication> {
  constructor(store: Store) {
    super(store, medicationsTable, Medication);
  }

  override remove(medication: Medication): void {
    this.store.session.stage(logDoses, medication.id);
    super.remove(medication);
  }
}

import { Repository } from '../kernel/repository.js';
import type { Medication } from './medication.js';

export abstract class MedicationRepository extends Repository<Medication> {}

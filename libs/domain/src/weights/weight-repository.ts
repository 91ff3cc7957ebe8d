import { Repository } from '../kernel/repository.js';
import type { WeightEntry } from './weight-entry.js';

export abstract class WeightRepository extends Repository<WeightEntry> {}

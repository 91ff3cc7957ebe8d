import { Repository } from '../kernel/repository.js';
import type { Dose } from './dose.js';

export abstract class DoseRepository extends Repository<Dose> {}

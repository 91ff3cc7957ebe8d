import { Repository } from '../kernel/repository.js';
import type { Vaccination } from './vaccination.js';

export abstract class VaccinationRepository extends Repository<Vaccination> {}

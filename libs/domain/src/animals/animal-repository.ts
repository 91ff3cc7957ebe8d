import { Repository } from '../kernel/repository.js';
import type { Animal } from './animal.js';

export abstract class AnimalRepository extends Repository<Animal> {}

import { Repository } from '../kernel/repository.js';
import type { Routine } from './routine.js';

export abstract class RoutineRepository extends Repository<Routine> {}

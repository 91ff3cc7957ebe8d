import { Repository } from '../kernel/repository.js';
import type { Visit } from './visit.js';

export abstract class VisitRepository extends Repository<Visit> {}

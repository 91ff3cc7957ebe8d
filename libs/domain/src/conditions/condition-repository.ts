import { Repository } from '../kernel/repository.js';
import type { Condition } from './condition.js';

export abstract class ConditionRepository extends Repository<Condition> {}

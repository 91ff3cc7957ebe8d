import { Repository } from '../kernel/repository.js';
import type { Account } from './account.js';

export abstract class AccountRepository extends Repository<Account> {}

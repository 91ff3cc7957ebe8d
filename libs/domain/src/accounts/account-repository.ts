import { Repository } from '../kernel/repository.js';
import type { Account } from './account.js';

export abstract class AccountRepository extends Repository<Account> {
  /** For a change to one member: `If-Match` speaks of that member, and not of the account. */
  abstract findToChangeMember(id: string, userId: string): Promise<Account | null>;
  /** Erases it, with all that it holds and every trace of it. */
  abstract override remove(account: Account): void;
}

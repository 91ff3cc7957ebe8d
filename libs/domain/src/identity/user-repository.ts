import { Repository } from '../kernel/repository.js';
import type { Email } from './email.js';
import type { User } from './user.js';

export abstract class UserRepository extends Repository<User> {
  abstract findByEmail(email: Email): Promise<User | null>;
  /** Erases a user who belongs to no account any more, with every trace of who they were. */
  abstract override remove(user: User): void;
}

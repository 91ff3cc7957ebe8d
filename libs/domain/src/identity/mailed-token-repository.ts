import { Repository } from '../kernel/repository.js';
import type { MailedToken } from './mailed-token.js';

export abstract class MailedTokenRepository extends Repository<MailedToken> {
  abstract findByHash(tokenHash: string): Promise<MailedToken | null>;
}

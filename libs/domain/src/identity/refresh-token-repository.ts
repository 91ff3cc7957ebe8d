import { Repository } from '../kernel/repository.js';
import type { RefreshToken } from './refresh-token.js';

export abstract class RefreshTokenRepository extends Repository<RefreshToken> {
  abstract findByHash(tokenHash: string): Promise<RefreshToken | null>;
}

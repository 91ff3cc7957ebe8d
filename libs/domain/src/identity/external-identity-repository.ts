import { Repository } from '../kernel/repository.js';
import type { ExternalIdentity } from './external-identity.js';

export abstract class ExternalIdentityRepository extends Repository<ExternalIdentity> {
  abstract findBySubject(issuer: string, subject: string): Promise<ExternalIdentity | null>;
}

import { hash, randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { SecretTokens, type SecretToken } from '#application/identity/secret-tokens';
import { Implements } from '#application/wiring/implements';

@Injectable()
@Implements(SecretTokens)
export class RandomSecretTokens implements SecretTokens {
  generate(): SecretToken {
    const token = randomBytes(32).toString('base64url');
    return { token, hash: this.hashOf(token) };
  }

  /** A quick hash will do: nobody can guess 256 random bits. */
  hashOf(token: string): string {
    return hash('sha256', token);
  }
}

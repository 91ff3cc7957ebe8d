import { Injectable } from '@nestjs/common';
import { ExternalIdentityRepository } from '#domain/identity/external-identity-repository';
import { IdentityErrors } from '#domain/identity/identity-errors';
import type { User } from '#domain/identity/user';
import { DomainError } from '#domain/kernel/problem';
import { assertProves } from '#domain/privacy/erasure';
import { PrivacyErrors } from '#domain/privacy/privacy-errors';
import { Clock } from '../context/clock.js';
import { IdTokens } from '../identity/id-tokens.js';
import { PasswordHasher } from '../identity/password-hasher.js';

interface Proof {
  readonly password?: string;
  readonly idToken?: string;
}

/** For what an access token alone must not be able to do. */
@Injectable()
export class Reauthentication {
  constructor(
    private readonly hasher: PasswordHasher,
    private readonly idTokens: IdTokens,
    private readonly identities: ExternalIdentityRepository,
    private readonly clock: Clock,
  ) {}

  async demand(user: User, { password, idToken }: Proof): Promise<void> {
    if (password !== undefined && idToken === undefined) await this.byPassword(user, password);
    else if (idToken !== undefined && password === undefined) await this.byIdToken(user, idToken);
    else throw new DomainError(PrivacyErrors.oneProof);
  }

  private async byPassword(user: User, password: string): Promise<void> {
    if (!(await this.hasher.matches(password, user.passwordHash))) {
      throw new DomainError(IdentityErrors.wrongPassword);
    }
  }

  private async byIdToken(user: User, idToken: string): Promise<void> {
    const verified = await this.idTokens.verify(idToken);
    if (!verified.ok) throw new DomainError(verified.problem);

    const claims = verified.value;
    const identity = await this.identities.findBySubject(claims.issuer, claims.subject);
    assertProves(user, identity, claims, this.clock.now());
  }
}

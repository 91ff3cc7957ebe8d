import { Injectable } from '@nestjs/common';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { RefreshToken } from '#domain/identity/refresh-token';
import { RefreshTokenRepository } from '#domain/identity/refresh-token-repository';
import { DomainError } from '#domain/kernel/problem';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { Clock } from '../context/clock.js';
import { ACCESS_TOKEN_LIFETIME_SECONDS, AccessTokens } from './access-tokens.js';
import { SecretTokens } from './secret-tokens.js';
import type { SignInDto } from './sign-in-dto.js';
import { UserReadModel } from './user-read-model.js';

/** The last step of every way of signing in. */
@Injectable()
export class SignIns {
  constructor(
    private readonly accessTokens: AccessTokens,
    private readonly secrets: SecretTokens,
    private readonly refreshTokens: RefreshTokenRepository,
    private readonly users: UserReadModel,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  /** Saves the new sign-in together with whatever else is staged. */
  async start(userId: string): Promise<SignInDto> {
    const accessToken = await this.accessTokens.issue(userId);
    const { token: refreshToken, hash } = this.secrets.generate();
    const id = this.refreshTokens.nextId();
    this.refreshTokens.add(RefreshToken.issue(id, userId, hash, this.clock.now()));
    await this.unitOfWork.saveChanges();

    const user = await this.users.get(userId);
    if (!user) throw new DomainError(IdentityErrors.wrongCredentials);
    return { accessToken, refreshToken, expiresIn: ACCESS_TOKEN_LIFETIME_SECONDS, user };
  }
}

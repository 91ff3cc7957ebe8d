import { Injectable } from '@nestjs/common';
import { RefreshTokenRepository } from '#domain/identity/refresh-token-repository';
import type { RefreshToken } from '#domain/identity/refresh-token';
import type { SignIn } from '#domain/identity/sign-in';
import { ACCESS_TOKEN_LIFETIME_SECONDS, AccessTokens } from './access-tokens.js';
import { SecretTokens } from './secret-tokens.js';
import type { TokenPairDto } from './sign-in-dto.js';

/** Stands between the tokens that a client holds and the hashes that are stored. */
@Injectable()
export class TokenPairs {
  constructor(
    private readonly accessTokens: AccessTokens,
    private readonly secrets: SecretTokens,
    private readonly refreshTokens: RefreshTokenRepository,
  ) {}

  /** Stages the refresh token. The caller saves. */
  async issue(signIn: SignIn): Promise<TokenPairDto> {
    const { token: refreshToken, hash } = this.secrets.generate();
    this.refreshTokens.add(signIn.issueToken(this.refreshTokens.nextId(), hash));
    const accessToken = await this.accessTokens.issue({
      userId: signIn.userId,
      signInId: signIn.id,
    });
    return { accessToken, refreshToken, expiresIn: ACCESS_TOKEN_LIFETIME_SECONDS };
  }

  findRefreshToken(presented: string): Promise<RefreshToken | null> {
    return this.refreshTokens.findByHash(this.secrets.hashOf(presented));
  }
}

import { Injectable } from '@nestjs/common';
import { errors, jwtVerify, SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import { Clock } from '#application/context/clock';
import { ACCESS_TOKEN_LIFETIME_SECONDS, AccessTokens } from '#application/identity/access-tokens';
import { Implements } from '#application/wiring/implements';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { failure, success, type Result } from '#domain/kernel/result';
import { Environment } from '../settings/environment.js';
import { SigningKey } from './signing-key.js';

interface Claims {
  readonly sub: string;
  readonly exp: number;
}

@Injectable()
@Implements(AccessTokens)
export class JwtAccessTokens implements AccessTokens {
  private readonly issuer: string;
  private readonly audience: string;
  // A signature costs more than the rest of a read, and a client sends one token many times.
  private readonly verified = new LRUCache<string, Claims>({ max: 10_000 });

  constructor(
    environment: Environment,
    private readonly key: SigningKey,
    private readonly clock: Clock,
  ) {
    this.issuer = environment.text('JWT_ISSUER') ?? 'petfolio';
    this.audience = environment.text('JWT_AUDIENCE') ?? 'petfolio-api';
  }

  issue(userId: string): Promise<string> {
    const now = Math.floor(this.clock.now().getTime() / 1000);
    return new SignJWT()
      .setProtectedHeader({ alg: this.key.algorithm, typ: 'JWT' })
      .setSubject(userId)
      .setIssuer(this.issuer)
      .setAudience(this.audience)
      .setIssuedAt(now)
      .setExpirationTime(now + ACCESS_TOKEN_LIFETIME_SECONDS)
      .sign(this.key.privateKey);
  }

  async verify(token: string): Promise<Result<string>> {
    const now = this.clock.now();
    const known = this.verified.get(token);
    if (known && known.exp * 1000 > now.getTime()) return success(known.sub);

    try {
      const { payload } = await jwtVerify<Claims>(token, this.key.publicKey, {
        algorithms: [this.key.algorithm],
        issuer: this.issuer,
        audience: this.audience,
        requiredClaims: ['sub', 'exp'],
        currentDate: now,
      });
      this.verified.set(token, { sub: payload.sub, exp: payload.exp });
      return success(payload.sub);
    } catch (error) {
      const { tokenExpired, tokenInvalid } = IdentityErrors;
      return failure(error instanceof errors.JWTExpired ? tokenExpired : tokenInvalid);
    }
  }
}

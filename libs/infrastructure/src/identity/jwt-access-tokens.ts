import { Injectable } from '@nestjs/common';
import { createLocalJWKSet, errors, jwtVerify, SignJWT, type JWTVerifyGetKey } from 'jose';
import { LRUCache } from 'lru-cache';
import { Clock } from '#application/context/clock';
import {
  ACCESS_TOKEN_LIFETIME_SECONDS,
  AccessTokens,
  type Bearer,
} from '#application/identity/access-tokens';
import type { PublicKeyDto } from '#application/identity/key-set-dto';
import { Implements } from '#application/wiring/implements';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { failure, success, type Result } from '#domain/kernel/result';
import { Environment } from '../settings/environment.js';
import { SigningKeys } from './signing-keys.js';

interface Claims {
  readonly sub: string;
  readonly sid: string;
  readonly exp: number;
}

interface Verified extends Bearer {
  readonly expiresAtMs: number;
}

@Injectable()
@Implements(AccessTokens)
export class JwtAccessTokens implements AccessTokens {
  private readonly issuer: string;
  private readonly audience: string;
  private readonly keyFor: JWTVerifyGetKey;
  // A signature costs more than the rest of a read, and a client sends one token many times.
  private readonly verified = new LRUCache<string, Verified>({ max: 10_000 });

  constructor(
    environment: Environment,
    private readonly keys: SigningKeys,
    private readonly clock: Clock,
  ) {
    this.issuer = environment.text('JWT_ISSUER') ?? 'petfolio';
    this.audience = environment.text('JWT_AUDIENCE') ?? 'petfolio-api';
    this.keyFor = createLocalJWKSet({ keys: [...keys.accepted] });
  }

  issue({ userId, signInId }: Bearer): Promise<string> {
    const now = Math.floor(this.clock.now().getTime() / 1000);
    const { alg, kid } = this.keys.current;
    return new SignJWT({ sid: signInId })
      .setProtectedHeader({ alg, kid, typ: 'JWT' })
      .setSubject(userId)
      .setIssuer(this.issuer)
      .setAudience(this.audience)
      .setIssuedAt(now)
      .setExpirationTime(now + ACCESS_TOKEN_LIFETIME_SECONDS)
      .sign(this.keys.privateKey);
  }

  async verify(token: string): Promise<Result<Bearer>> {
    const now = this.clock.now();
    const known = this.verified.get(token);
    if (known && known.expiresAtMs > now.getTime()) return success(known);

    try {
      const { payload } = await jwtVerify<Claims>(token, this.keyFor, {
        issuer: this.issuer,
        audience: this.audience,
        requiredClaims: ['sub', 'sid', 'exp'],
        currentDate: now,
      });
      const bearer = {
        userId: payload.sub,
        signInId: payload.sid,
        expiresAtMs: payload.exp * 1000,
      };
      this.verified.set(token, bearer);
      return success(bearer);
    } catch (error) {
      const { tokenExpired, tokenInvalid } = IdentityErrors;
      return failure(error instanceof errors.JWTExpired ? tokenExpired : tokenInvalid);
    }
  }

  publicKeys(): readonly PublicKeyDto[] {
    return this.keys.accepted;
  }
}

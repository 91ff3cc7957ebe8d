import { Injectable } from '@nestjs/common';
import { decodeJwt, errors, jwtVerify, type JWTPayload, type JWTVerifyGetKey } from 'jose';
import { Clock } from '#application/context/clock';
import { IdTokens } from '#application/identity/id-tokens';
import { Logger } from '#application/logging/logger';
import { Implements } from '#application/wiring/implements';
import { IDENTITY_PART_MAX_LENGTH } from '#domain/identity/external-identity';
import { IdTokenErrors } from '#domain/identity/identity-errors';
import type { ProviderClaims } from '#domain/identity/provider-profile';
import type { Problem } from '#domain/kernel/problem';
import { failure, success, type Result } from '#domain/kernel/result';
import { Environment } from '../settings/environment.js';
import { providersIn, type ProviderSettings } from './oidc-settings.js';
import { keysOf, ProviderUnavailable } from './provider-keys.js';

const CLOCK_TOLERANCE_SECONDS = 5;

function textIn(claim: unknown): string | null {
  return typeof claim === 'string' ? claim : null;
}

function claimsIn(issuer: string, payload: JWTPayload & { iat: number }): Result<ProviderClaims> {
  const subject = textIn(payload.sub);
  if (!subject || subject.length > IDENTITY_PART_MAX_LENGTH) return failure(IdTokenErrors.invalid);
  return success({
    issuer,
    subject,
    email: textIn(payload.email),
    // Some providers send it as text.
    emailVerified: payload.email_verified === true || payload.email_verified === 'true',
    name: textIn(payload.name),
    issuedAt: new Date(payload.iat * 1000),
  });
}

@Injectable()
@Implements(IdTokens)
export class OidcIdTokens implements IdTokens {
  private readonly providers: (ProviderSettings & { readonly keyFor: JWTVerifyGetKey })[];

  constructor(
    environment: Environment,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {
    this.providers = providersIn(environment).map((one) => ({ ...one, keyFor: keysOf(one) }));
  }

  async verify(idToken: string): Promise<Result<ProviderClaims>> {
    let claimedIssuer: string | undefined;
    try {
      // An unchecked claim only chooses among the configured providers. No other is ever asked.
      claimedIssuer = decodeJwt(idToken).iss;
      const provider = this.providers.find(({ issuer }) => issuer === claimedIssuer);
      if (!provider) return failure(IdTokenErrors.wrongIssuer);

      const { payload } = await jwtVerify<{ iat: number }>(idToken, provider.keyFor, {
        issuer: provider.issuer,
        audience: provider.clientIds,
        requiredClaims: ['iat', 'exp'],
        currentDate: this.clock.now(),
        clockTolerance: CLOCK_TOLERANCE_SECONDS,
      });
      return claimsIn(provider.issuer, payload);
    } catch (error) {
      if (!(error instanceof ProviderUnavailable)) return failure(faultOfToken(error));
      this.logger.warn(
        { issuer: claimedIssuer, cause: error.message },
        'OIDC provider unavailable',
      );
      return failure(IdTokenErrors.providerUnavailable);
    }
  }
}

function faultOfToken(error: unknown): Problem {
  if (error instanceof errors.JWTExpired) return IdTokenErrors.expired;
  const isAudience = error instanceof errors.JWTClaimValidationFailed && error.claim === 'aud';
  return isAudience ? IdTokenErrors.wrongAudience : IdTokenErrors.invalid;
}

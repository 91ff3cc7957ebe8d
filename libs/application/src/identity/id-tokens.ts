import type { ProviderClaims } from '#domain/identity/provider-profile';
import type { Result } from '#domain/kernel/result';

/** Checks ID tokens from the configured OpenID Connect providers. */
export abstract class IdTokens {
  /** It fails with one of `IdTokenErrors`. */
  abstract verify(idToken: string): Promise<Result<ProviderClaims>>;
}

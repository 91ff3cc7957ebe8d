import { createRemoteJWKSet, customFetch, errors, type JWTVerifyGetKey } from 'jose';
import { guardedFetch } from '../resilience/guarded-fetch.js';
import { isSecureUrl, type ProviderSettings } from './oidc-settings.js';

/** The provider's fault, as opposed to the token's. */
export class ProviderUnavailable extends Error {}

async function discoverKeys(
  { issuer, timeoutMs }: ProviderSettings,
  fetch: ReturnType<typeof guardedFetch>,
): Promise<JWTVerifyGetKey> {
  const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const response = await fetch(url, { signal: AbortSignal.timeout(timeoutMs), redirect: 'error' });
  if (!response.ok) throw new Error(`Discovery answered ${response.status}.`);

  const found = (await response.json()) as { issuer?: unknown; jwks_uri?: unknown };
  if (found.issuer !== issuer) throw new Error('Discovery names another issuer.');
  if (!isSecureUrl(found.jwks_uri)) throw new Error('Discovery names no https:// key set.');
  // No cool-down, or good tokens would be refused just after a rotation. Fetches are shared.
  const options = { timeoutDuration: timeoutMs, cooldownDuration: 0, [customFetch]: fetch };
  return createRemoteJWKSet(new URL(found.jwks_uri), options);
}

function isFaultOfToken(error: unknown): boolean {
  const faults = [
    errors.JWKSNoMatchingKey,
    errors.JWKSMultipleMatchingKeys,
    errors.JOSENotSupported,
  ];
  return faults.some((fault) => error instanceof fault);
}

/** Finds the key for a token. The provider is first asked when one of its tokens arrives. */
export function keysOf(provider: ProviderSettings): JWTVerifyGetKey {
  const fetch = guardedFetch();
  let discovery: Promise<JWTVerifyGetKey> | undefined;
  let keyFor: JWTVerifyGetKey | undefined;

  return async (header, token) => {
    try {
      // Requests share a discovery that is under way. One that fails is not remembered.
      keyFor ??= await (discovery ??= discoverKeys(provider, fetch).finally(
        () => (discovery = undefined),
      ));
      return await keyFor(header, token);
    } catch (error) {
      throw isFaultOfToken(error) ? error : new ProviderUnavailable(String(error));
    }
  };
}

import { IDENTITY_PART_MAX_LENGTH } from '#domain/identity/external-identity';
import { SettingError, type Environment } from '../settings/environment.js';

const SETTING = 'OIDC_PROVIDERS';
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

export interface ProviderSettings {
  readonly issuer: string;
  readonly clientIds: string[];
  readonly timeoutMs: number;
}

/** Whoever can alter a provider's keys on their way here can sign in as any of its users. */
export function isSecureUrl(text: unknown): text is string {
  if (typeof text !== 'string' || !URL.canParse(text)) return false;
  const { protocol, hostname } = new URL(text);
  return protocol === 'https:' || (protocol === 'http:' && LOOPBACK.includes(hostname));
}

export function providersIn(environment: Environment): ProviderSettings[] {
  const timeoutMs = environment.integer('OIDC_TIMEOUT_MS', 3000, 1, 60_000);
  const providers = (environment.list(SETTING) ?? []).map((entry) => {
    const [issuer, ...clientIds] = entry.split(/\s+/);
    if (!isSecureUrl(issuer) || issuer.length > IDENTITY_PART_MAX_LENGTH) {
      throw new SettingError(SETTING, "must start each provider with its issuer's https:// URL");
    }
    if (clientIds.length === 0) {
      throw new SettingError(SETTING, 'must have a space and a client id after each issuer');
    }
    return { issuer, clientIds, timeoutMs };
  });
  if (new Set(providers.map(({ issuer }) => issuer)).size < providers.length) {
    throw new SettingError(SETTING, 'must name each issuer once');
  }
  return providers;
}

import { isIP } from 'node:net';
import { LOCAL_ORIGINS } from '#api/conventions/cors';
import type { HttpOptions } from '#api/http-server';
import { SettingError, type Environment } from '#infrastructure/settings/environment';

export interface ServerSettings extends HttpOptions {
  readonly host: string;
  readonly port: number;
  readonly docs: boolean;
  /** Absent when /metrics is not served. */
  readonly metrics: { readonly token: string | undefined } | undefined;
  readonly shutdownSeconds: number;
}

function originOf(text: string): string {
  if (text === '*') return text;
  if (/^https?:\/\/[^/]+\/?$/.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new SettingError('CORS_ORIGINS', 'must list origins, such as https://app.example.org');
}

function proxyOf(text: string): string {
  const [, address = '', prefix = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  const bits = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
  if (Number(prefix) >= 1 && Number(prefix) <= bits) return text;
  throw new SettingError('TRUSTED_PROXIES', 'must list addresses or ranges, such as 10.0.0.0/24');
}

function metricsToken(environment: Environment): string | undefined {
  const token = environment.secret('METRICS_TOKEN');
  if (token === undefined || /^[!-~]{16,}$/.test(token)) return token;
  throw new SettingError('METRICS_TOKEN', 'must have at least 16 ASCII characters, and no space');
}

export function serverSettings(environment: Environment): ServerSettings {
  const { isProduction } = environment;
  const origins = environment.list('CORS_ORIGINS')?.map(originOf);
  const token = metricsToken(environment);
  return {
    host: environment.text('HOST') ?? '127.0.0.1',
    port: environment.integer('PORT', 3000, 0, 65_535),
    docs: environment.boolean('API_DOCS', !isProduction),
    corsOrigins: origins ?? (isProduction ? [] : [LOCAL_ORIGINS]),
    trustedProxies: environment.list('TRUSTED_PROXIES')?.map(proxyOf) ?? [],
    httpsOnly: environment.boolean('HTTPS_ONLY', isProduction),
    metrics: isProduction && token === undefined ? undefined : { token },
    shutdownSeconds: environment.integer('SHUTDOWN_TIMEOUT_SECONDS', 25, 1, 3600),
  };
}

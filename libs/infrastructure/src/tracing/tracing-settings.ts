import type { Environment } from '../settings/environment.js';

/** Whether the standard settings ask for traces. The SDK reads the rest of them itself. */
export function wantsTraces(environment: Environment): boolean {
  if (environment.boolean('OTEL_SDK_DISABLED', false)) return false;

  const endpoints = ['OTEL_EXPORTER_OTLP_ENDPOINT', 'OTEL_EXPORTER_OTLP_TRACES_ENDPOINT'];
  const hasEndpoint = endpoints.some((name) => {
    // The SDK knows nothing of _FILE, so only the setting itself counts.
    return environment.text(name) !== undefined && environment.url(name, ['http', 'https']);
  });
  const fallback = hasEndpoint ? 'otlp' : 'none';
  if (environment.choice('OTEL_TRACES_EXPORTER', fallback, ['otlp', 'none']) === 'none') {
    return false;
  }
  // A collector's HTTP port takes JSON and protobuf alike. Its gRPC port would take nothing.
  environment.choice('OTEL_EXPORTER_OTLP_PROTOCOL', 'http/json', ['http/json', 'http/protobuf']);
  return true;
}

import type { NestFastifyApplication } from '@nestjs/platform-fastify';

export const LOCAL_ORIGINS = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

export function allowOrigins(
  app: NestFastifyApplication,
  origins: readonly (string | RegExp)[],
): void {
  if (origins.length === 0) return;
  app.enableCors({
    origin: origins.includes('*') ? '*' : [...origins],
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: ['ETag', 'Location', 'X-Request-Id', 'Retry-After', 'Content-Disposition'],
    maxAge: 3600,
    // An OPTIONS that is no preflight gets the same answer, not a plain-text 400.
    strictPreflight: false,
  });
}

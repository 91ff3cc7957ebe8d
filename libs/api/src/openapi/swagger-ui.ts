import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';

export const DOCS_PATH = '/docs';

const DOCS_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; frame-ancestors 'none'";

export async function serveDocs(app: NestFastifyApplication, document: object): Promise<void> {
  // Loaded here, because production does without it and it slows the start.
  const { SwaggerModule } = await import('@nestjs/swagger');
  const fastify = app.getHttpAdapter().getInstance();
  fastify.addHook('onRequest', (request, reply, done) => {
    if (request.url.startsWith(DOCS_PATH)) reply.header('content-security-policy', DOCS_POLICY);
    done();
  });
  SwaggerModule.setup(DOCS_PATH, app, document as OpenAPIObject, {
    jsonDocumentUrl: '/openapi.json',
    raw: ['json'],
    customSiteTitle: 'Petfolio API',
    swaggerOptions: { tryItOutEnabled: true, persistAuthorization: true, validatorUrl: null },
  });
  fastify.get('/', (_request, reply) => reply.redirect(DOCS_PATH));
}

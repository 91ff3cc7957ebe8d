import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';

export const DOCS_PATH = '/docs';

export async function serveDocs(app: NestFastifyApplication, document: object): Promise<void> {
  // Loaded here, because production does without it and it slows the start.
  const { SwaggerModule } = await import('@nestjs/swagger');
  SwaggerModule.setup(DOCS_PATH, app, document as OpenAPIObject, {
    jsonDocumentUrl: '/openapi.json',
    raw: ['json'],
    customSiteTitle: 'Petfolio API',
    swaggerOptions: { tryItOutEnabled: true, persistAuthorization: true, validatorUrl: null },
  });
  app
    .getHttpAdapter()
    .getInstance()
    .get('/', (_request, reply) => reply.redirect(DOCS_PATH));
}

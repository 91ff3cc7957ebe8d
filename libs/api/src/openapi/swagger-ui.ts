import { isDeepStrictEqual } from 'node:util';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { OpenAPIObject } from '@nestjs/swagger';
import { parameterRef } from './headers.js';
import { fillInExamples } from './swagger-plugin.js';

export const DOCS_PATH = '/docs';

const DOCS_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; frame-ancestors 'none'";

const DOCS_CSS = `
  .swagger-ui .info__license, .swagger-ui .servers-title, .swagger-ui .servers,
  .swagger-ui .response-col_links, .swagger-ui .response-control-media-type__accept-message { display: none }
  .swagger-ui .info { margin: 30px 0 10px }
  .swagger-ui .scheme-container { padding: 0; margin: 0; background: none; box-shadow: none }
  .swagger-ui .body-param textarea { min-height: 200px }
  .swagger-ui .parameters-col_description input[type='text'] { max-width: 420px }`;

// The browser revalidates by itself, and the service makes a request id.
const IDLE_HEADERS = [parameterRef('IfNoneMatch'), parameterRef('RequestId')];

/** The document for people: without the idle headers, and each refusal only a list of its codes. */
function abridged(document: object): OpenAPIObject {
  const json = JSON.stringify(document, (key, value: unknown) => {
    if (key === 'parameters' && Array.isArray(value)) {
      return (value as unknown[]).filter(
        (one) => !IDLE_HEADERS.some((idle) => isDeepStrictEqual(idle, one)),
      );
    }
    return /^[45]\d\d$/.test(key)
      ? { description: (value as { description: string }).description }
      : value;
  });
  return JSON.parse(json) as OpenAPIObject;
}

export async function serveDocs(app: NestFastifyApplication, document: object): Promise<void> {
  // Loaded here, because production does without it and it slows the start.
  const { SwaggerModule } = await import('@nestjs/swagger');
  const fastify = app.getHttpAdapter().getInstance();
  fastify.addHook('onRequest', (request, reply, done) => {
    if (request.url.startsWith(DOCS_PATH)) reply.header('content-security-policy', DOCS_POLICY);
    done();
  });
  SwaggerModule.setup(DOCS_PATH, app, () => abridged(document), {
    raw: false,
    customSiteTitle: 'Petfolio API',
    customCss: DOCS_CSS,
    swaggerOptions: {
      plugins: [fillInExamples],
      layout: 'BaseLayout',
      tryItOutEnabled: true,
      persistAuthorization: true,
      displayOperationId: true,
      defaultModelsExpandDepth: 0,
      validatorUrl: null,
    },
  });
  fastify.get('/openapi.json', () => document);
  fastify.get('/', (_request, reply) => reply.redirect(DOCS_PATH));
}

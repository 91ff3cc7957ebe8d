import { sectionOf } from '../routing/route.js';
import { REQUEST_HEADERS, RESPONSE_HEADERS } from './headers.js';
import { operationOf } from './operation.js';
import { Schemas } from './schemas.js';
import { TAGS } from './tags.js';

const DESCRIPTION = `Households, shelters and sitters keep and share the records of the animals in their care.

To begin, send **register**. Paste its \`accessToken\` into **Authorize**, and create an animal with its \`account.id\`.`;

/** The OpenAPI document of the given controllers. It needs no running service. */
export function openApiDocument(controllers: readonly object[], version: string): object {
  const sections = controllers.flatMap((controller) => sectionOf(controller) ?? []);
  const tags = Object.entries(TAGS).filter(([name]) => sections.some(({ tag }) => tag === name));

  const schemas = new Schemas();
  const paths: Record<string, Record<string, object>> = {};
  for (const [name] of tags) {
    for (const { endpoints } of sections.filter(({ tag }) => tag === name)) {
      for (const endpoint of endpoints) {
        const item = (paths[endpoint.path.replace(/:(\w+)/g, '{$1}')] ??= {});
        item[endpoint.method.toLowerCase()] = operationOf(endpoint, name, schemas);
      }
    }
  }

  const sorted = Object.entries(schemas.named).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    openapi: '3.1.0',
    info: { title: 'Petfolio', version, description: DESCRIPTION },
    servers: [{ url: '/' }],
    tags: tags.map(([name, description]) => ({ name, description })),
    paths,
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } },
      parameters: REQUEST_HEADERS,
      headers: RESPONSE_HEADERS,
      schemas: Object.fromEntries(sorted),
    },
  };
}

import { ERROR_CODE } from '../problems/problem-dto.js';
import { sectionOf, type Section } from '../routing/route.js';
import { ErrorCatalogue } from './error-catalogue.js';
import { REQUEST_HEADERS, RESPONSE_HEADERS } from './headers.js';
import { operationOf } from './operation.js';
import { Schemas } from './schemas.js';
import { TAGS } from './tags.js';

const DESCRIPTION = `Households, shelters and sitters keep and share the records of the animals in their care.

**To begin in Swagger UI,** open **register** and press **Execute**. That signs you in. Then do the same with **createAnimal**, under Animals.

The examples work as they stand: the page fills in your token, your account's id, and the id of whatever you made last. After 15 minutes, execute **refresh** or **login**.

**In a client,** send the \`accessToken\` as \`Authorization: Bearer <token>\`. An error is a Problem with a stable \`code\`. Generate the client from [openapi.json](/openapi.json). In the repository, docs/api.md explains tokens, errors, paging, concurrency, retries and sync.`;

const LICENSE = { name: 'Unlicensed', identifier: 'LicenseRef-UNLICENSED' };

/** Doses come after medications, because their path needs a medication's id. */
function needsARecord({ endpoints }: Section): number {
  const field = endpoints[0]?.pathFields[0];
  return Number(field !== undefined && field !== 'accountId' && field !== 'animalId');
}

/** The OpenAPI document of the given controllers. It needs no running service. */
export function openApiDocument(controllers: readonly object[], version: string): object {
  const sections = controllers
    .flatMap((controller) => sectionOf(controller) ?? [])
    .sort((a, b) => needsARecord(a) - needsARecord(b));
  const tags = Object.entries(TAGS).filter(([name]) => sections.some(({ tag }) => tag === name));

  const schemas = new Schemas();
  const errors = new ErrorCatalogue();
  const paths: Record<string, Record<string, object>> = {};
  for (const [name] of tags) {
    for (const { endpoints } of sections.filter(({ tag }) => tag === name)) {
      for (const endpoint of endpoints) {
        const item = (paths[endpoint.path.replace(/:(\w+)/g, '{$1}')] ??= {});
        item[endpoint.method.toLowerCase()] = operationOf(endpoint, name, { schemas, errors });
      }
    }
  }

  schemas.define(ERROR_CODE, errors.codeSchema());
  const sorted = Object.entries(schemas.named).sort(([a], [b]) => (a < b ? -1 : 1));
  return {
    openapi: '3.1.0',
    info: { title: 'Petfolio', version, description: DESCRIPTION, license: LICENSE },
    servers: [{ url: '/' }],
    tags: tags.map(([name, description]) => ({ name, description })),
    paths,
    components: {
      securitySchemes: { bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } },
      parameters: REQUEST_HEADERS,
      headers: RESPONSE_HEADERS,
      examples: errors.examples,
      schemas: Object.fromEntries(sorted),
    },
  };
}

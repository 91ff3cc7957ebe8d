import type { Problem } from '#domain/kernel/problem';
import { HttpErrors } from '../problems/http-errors.js';
import { problemDocument, STATUS_OF } from '../problems/problem-details.js';
import { exampleId } from './examples.js';
import type { JsonSchema } from './schemas.js';

/** Some of these come before any route, so no operation lists them. */
const GENERAL_CODES = Object.values(HttpErrors).map(({ code }) => code);

const DESCRIPTION =
  'Beside the codes that its operation lists, a request through a proxy may get 403 `request.not_https` or 503 `server.unavailable`.';

/** Collects the problems that operations give, for an example of each and an enum of them all. */
export class ErrorCatalogue {
  readonly examples: Record<string, object> = {};

  exampleRef(problem: Problem): object {
    const value = problemDocument(STATUS_OF[problem.kind], problem, exampleId('requestId'));
    this.examples[problem.code] ??= { value };
    return { $ref: `#/components/examples/${problem.code}` };
  }

  codeSchema(): JsonSchema {
    const codes = new Set([...GENERAL_CODES, ...Object.keys(this.examples)]);
    return { type: 'string', description: DESCRIPTION, enum: [...codes].sort() };
  }
}
